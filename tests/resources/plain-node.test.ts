import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { resources } from '../../adapter/qtnode';

test('resources say that plain Node has none', async () => {
  const isClear = (error: NodeJS.ErrnoException) =>
    error.code === 'ERR_QTNODE_NO_HOST' && /':\/a'.*plain Node/.test(error.message);
  for (const name of ['exists', 'read', 'readText', 'list'] as const)
    assert.throws(() => resources[name](':/a'), isClear);
  assert.ok(await resources.import(':/a').then(() => false, isClear));
});

test.run();
