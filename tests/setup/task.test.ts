import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder } from './scratch-folder';

const test = suite('task runner');

function task(root: string, name: string, env: NodeJS.ProcessEnv) {
  const runner = join(root, 'bin', 'task.cjs');
  return spawnSync(process.execPath, [runner, name], { env, encoding: 'utf8' });
}

function lockFile(packages: object): string {
  return JSON.stringify({ packages });
}

/** Whether the runner calls npm, here a stand-in, in a package with these files installed. */
function installs(installed: Record<string, string>): boolean {
  const root = scratchFolder({
    'bin/task.cjs': readFileSync(join(packageRoot, 'bin', 'task.cjs'), 'utf8'),
    'bin/bootstrap.cjs': readFileSync(join(packageRoot, 'bin', 'bootstrap.cjs'), 'utf8'),
    'bin/typescript-hook.cjs': '',
    'src-ts/tasks/main.js': 'exports.main = () => {};',
    'tools/npm': '#!/bin/sh\necho "npm $*"\n',
    'package-lock.json': lockFile({
      '': {},
      'node_modules/a': { version: '2' },
      'node_modules/for-windows': { version: '1', optional: true },
    }),
    ...installed,
  });
  const { status, stdout, stderr } = task(root, 'setup', { PATH: join(root, 'tools') });
  assert.is(status, 0, stderr);
  return stdout.includes('npm ci --ignore-scripts --include=dev');
}

test('installs npm packages only when they are missing, stale or half installed', () => {
  const files = { 'node_modules/a/index.js': '' };
  const stamp = (version: string) => ({
    'node_modules/.package-lock.json': lockFile({ 'node_modules/a': { version } }),
  });
  assert.not.ok(installs({ ...files, ...stamp('2') }), 'current');
  assert.ok(installs({}), 'missing');
  assert.ok(installs({ ...files, ...stamp('1') }), 'stale');
  assert.ok(installs(files), 'interrupted');
  assert.ok(installs(stamp('2')), 'deleted');
});

test('lists the tasks when given another name', () => {
  const { status, stderr } = task(packageRoot, 'biuld', { PATH: scratchFolder() });
  assert.is(status, 1);
  assert.match(stderr, 'Unknown task "biuld". The tasks are setup, build,');
});

test('says what to install where it may not install', () => {
  const PATH = scratchFolder({ cmake: '#!/bin/sh\n' });
  const { status, stderr } = task(packageRoot, 'setup', { PATH, QTNODE_NO_APT_INSTALL: '1' });
  assert.is(status, 1);
  assert.match(stderr, 'Ninja (on Debian: ninja-build)');
  assert.not.match(stderr, 'CMake');
  assert.not.match(stderr, 'clang-tidy');
});

test.run();
