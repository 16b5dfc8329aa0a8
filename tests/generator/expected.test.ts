// After a deliberate change, run the tests with QTNODE_UPDATE_EXPECTED=1 and review the difference.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { analyse } from '../../src-ts/analyser/analyse';
import { emitModule } from '../../src-ts/emit/module';

test('writes the expected C++ for the module that tests/names compiles', () => {
  const { api, problems } = analyse(resolve(__dirname, '../names/index.ts'), { qml: true });
  assert.equal(problems, []);
  const { files } = emitModule(api, { namespace: 'names', qml: true, qt: '6.4.2' });
  for (const [name, text] of Object.entries({
    'names.h': files['include/names.h'],
    'names.cpp': files['names.cpp'],
  })) {
    const path = join(__dirname, 'expected', name);
    if (process.env.QTNODE_UPDATE_EXPECTED) writeFileSync(path, text);
    assert.fixture(
      text,
      readFileSync(path, 'utf8'),
      `${name} differs. If that is meant, set QTNODE_UPDATE_EXPECTED=1`,
    );
  }
});

test.run();
