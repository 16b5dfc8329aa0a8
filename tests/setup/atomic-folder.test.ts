import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { fillAtomically } from '../../src-ts/setup/atomic-folder';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder, writeFiles } from './scratch-folder';

const test = suite('atomic folder');

test('a killed process leaves no target, and the next one clears up after it', () => {
  const target = join(scratchFolder(), 'cache');
  const script = `
    require('./bin/typescript-hook.cjs');
    require('./src-ts/setup/atomic-folder').fillAtomically(process.argv[1], () =>
      process.kill(process.pid, 'SIGKILL'));`;
  const { signal } = spawnSync(process.execPath, ['-e', script, target], { cwd: packageRoot });
  assert.is(signal, 'SIGKILL');
  assert.not.ok(existsSync(target));
  assert.is(readdirSync(dirname(target)).length, 1);

  fillAtomically(target, (folder) => writeFiles(folder, { whole: '' }));
  assert.equal(readdirSync(dirname(target)), ['cache']);
  assert.equal(readdirSync(target), ['whole']);
});

test('replaces the old contents only on success', () => {
  const target = join(scratchFolder({ 'cache/old': '' }), 'cache');
  const fail = () => {
    throw new Error('no network');
  };
  assert.throws(() => fillAtomically(target, fail), /no network/);
  assert.equal(readdirSync(target), ['old']);
  fillAtomically(target, (folder) => writeFiles(folder, { new: '' }));
  assert.equal(readdirSync(target), ['new']);
});

test('gives way to a set-up that finished first', () => {
  const target = join(scratchFolder(), 'cache');
  fillAtomically(target, (folder) => {
    writeFiles(folder, { second: '' });
    writeFiles(target, { first: '' });
  });
  assert.equal(readdirSync(target), ['first']);
});

test.run();
