import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../adapter/qtnode';
import { manifest } from '../../src-ts/cli/manifest';
import { packageRoot } from '../../src-ts/setup/package-root';
import { packTarball } from './sources';
import { terminalIn } from './terminal';

const test = suite('the tarball');
const { run } = terminalIn(packageRoot);
const read = (file: string): string => readFileSync(join(packageRoot, file), 'utf8');
let files: string[] = [];

test.before(() => {
  const listing = run('tar', '-tf', packTarball());
  files = listing
    .trim()
    .replaceAll(/^package\//gm, '')
    .split('\n');
});

test('holds only what users need', () => {
  assert.equal([...new Set(files.map((file) => file.split('/')[0]))].sort(), [
    ...[
      'CHANGELOG.md',
      'CMakeLists.txt',
      'LICENSE',
      'README.md',
      'adapter',
      'bin',
      'cmake',
      'docs',
      'include',
    ],
    ...['package.json', 'src-cpp', 'src-ts', 'template', 'types'],
  ]);
  const needless = /^src-ts\/(tasks|matrix)\/|^bin\/task\.|^docs\/.*(?<!\.md)$|\.(png|svg|tgz)$/;
  assert.equal(
    files.filter((file) => needless.test(file)),
    [],
  );
});

test('holds all that its scripts import, or depends on it', () => {
  const scripts = files.filter((file) => /^(adapter|bin|src-ts)\/.*\.(ts|[cm]js)$/.test(file));
  assert.ok(scripts.includes('bin/qtnode.cjs'));
  for (const script of scripts) {
    for (const { fileName: name } of ts.preProcessFile(read(script), true, true).importedFiles) {
      const path = posix.join(posix.dirname(script), name);
      const isThere = name.startsWith('.')
        ? files.includes(path) || files.includes(`${path}.ts`)
        : isBuiltin(name) || /^(@[^/]+\/)?[^/]+/.exec(name)![0] in manifest.dependencies;
      assert.ok(isThere, `${script} imports ${name}`);
    }
  }
});

test('holds each script that its CMake code runs', () => {
  const code = files
    .filter((file) => /^(cmake|src-cpp)\/.*\.(cmake|txt)/.test(file))
    .map(read)
    .join();
  const scripts = code.match(/\bbin\/[\w-]+\.cjs/g) ?? [];
  assert.ok(scripts.includes('bin/generate.cjs'));
  assert.equal(
    scripts.filter((script) => !files.includes(script)),
    [],
  );
});

test('gives ES modules every name', () => {
  const script = "console.log(Object.keys(await import('qtnode')).join())";
  const names = run(process.execPath, '--input-type=module', '--eval', script);
  assert.equal(names.trim().split(','), Object.keys(api).sort());
});

test.run();
