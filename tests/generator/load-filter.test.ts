import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadFilter } from '../../src-ts/bundle/load-filter';

test('matches the files outside packages, and those that are listed', () => {
  const listed = '/a/node_modules/c++ (é)/x.js';
  const filter = loadFilter([listed]);
  const own = ['/a/b.ts', '/n/node/b.ts', '/node_modules2/b.ts', '/my_node_modules/node_module/b'];
  for (const path of [...own, listed]) assert.ok(filter.test(path), path);
  for (const path of ['/node_modules/p/x.js', '/a/node_modules/p/x.js', `${listed}on`])
    assert.not(filter.test(path), path);
});

test.run();
