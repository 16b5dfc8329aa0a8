import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { type Output, throughCache } from '../../src-ts/bindings-build/output-cache';
import type { BindingSettings } from '../../src-ts/bindings/settings';
import type { Problem } from '../../src-ts/model/problem';
import { scratchFolder, writeFiles } from '../setup/scratch-folder';

const test = suite('the cache of generated bindings');

const folder = scratchFolder({ castxml: '', 'libQt6Core.so': '', 'qobject.h': '' });
const settings: BindingSettings = {
  module: { name: 'core', qt: 'Core' },
  uses: [],
  library: join(folder, 'libQt6Core.so'),
  castxml: join(folder, 'castxml'),
  flags: [],
  parts: 1,
};

/** Whether the generator has run. */
function generates(changes: Partial<BindingSettings> = {}, problems: Problem[] = []): boolean {
  const output: Output = { files: { a: 'text' }, problems, inputs: [join(folder, 'qobject.h')] };
  let hasRun = false;
  const { files, inputs } = throughCache({ ...settings, ...changes }, () => {
    hasRun = true;
    return output;
  });
  assert.equal([files, inputs], [output.files, output.inputs]);
  return hasRun;
}

/** A file that is as new as the run may have changed during it, and then nothing is kept. */
const aMoment = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 20));

test.before.each(async () => {
  process.env.QTNODE_CACHE_DIR = scratchFolder();
  await aMoment();
});

test('serves until a header, the library or castxml changes', async () => {
  assert.equal([generates(), generates()], [true, false]);
  for (const name of ['qobject.h', 'libQt6Core.so', 'castxml']) {
    writeFiles(folder, { [name]: 'new' });
    await aMoment();
    assert.equal([generates(), generates()], [true, false], name);
  }
});

test('keeps the results of different settings apart', () => {
  assert.equal([generates(), generates({ flags: ['-DX'] }), generates()], [true, true, false]);
});

test('keeps no failure', () => {
  generates({}, [{ severity: 'error', message: 'castxml has failed' }]);
  assert.ok(generates());
});

test.run();
