import { existsSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { layout } from '../../src-ts/deploy/layout';
import { Libraries } from '../../src-ts/deploy/libraries';
import { addPackages } from '../../src-ts/deploy/npm-packages';
import { Stage } from '../../src-ts/deploy/stage';
import { outputOf, run } from '../../src-ts/setup/run';
import { scratchFolder } from '../setup/scratch-folder';

function npmPackage(folder: string, code: string, manifest = {}): Record<string, string> {
  return {
    [`${folder}/package.json`]: JSON.stringify(manifest),
    [`${folder}/index.js`]: `module.exports = ${code};`,
  };
}

function staged(project: string, ...names: string[]): Stage {
  const stage = new Stage(scratchFolder(), []);
  addPackages(
    stage,
    names.map((name) => [name, join(project, 'node_modules', name)]),
  );
  return stage;
}

test('each package gets its own version of what it needs, linked or not', () => {
  const project = scratchFolder({
    ...npmPackage('node_modules/a', "[require('c'), require('linked')]", {
      dependencies: { c: '1', linked: '1', qtnode: '1' },
      optionalDependencies: { absent: '1', alpine: '1' },
    }),
    ...npmPackage('node_modules/c', "'c1'", { peerDependencies: { a: '1' } }),
    ...npmPackage('node_modules/alpine', '0', { libc: ['musl'] }),
    ...npmPackage('node_modules/unused', '0'),
    ...npmPackage('elsewhere', "require('c')", { dependencies: { c: '2' } }),
    ...npmPackage('elsewhere/node_modules/c', "'c2'"),
    ...npmPackage('elsewhere/node_modules/tool', '0'),
  });
  symlinkSync('../elsewhere', join(project, 'node_modules/linked'));
  symlinkSync('.', join(project, 'elsewhere/loop'));
  const packages = staged(project, 'a').pathOf(layout.packages);
  rmSync(project, { recursive: true });
  assert.equal(createRequire(packages)('a'), ['c1', 'c2']);
  for (const name of ['alpine', 'unused', 'linked/node_modules/tool'])
    assert.not.ok(existsSync(join(packages, name)), name);
});

test('a package that two others share stays one, though another version has its name', () => {
  const user = (name: string): Record<string, string> =>
    npmPackage(`store/node_modules/${name}`, "require('c')", { dependencies: { c: '2' } });
  const project = scratchFolder({
    ...npmPackage('node_modules/c', "'c1'"),
    ...npmPackage('store/node_modules/c', '{ version: 2 }'),
    ...user('a'),
    ...user('b'),
  });
  for (const name of ['a', 'b'])
    symlinkSync(`../store/node_modules/${name}`, join(project, 'node_modules', name));
  const load = createRequire(staged(project, 'c', 'a', 'b').pathOf(layout.packages));
  rmSync(project, { recursive: true });
  assert.equal([load('c'), load('a')], ['c1', { version: 2 }]);
  assert.is(load('a'), load('b'));
});

test('a dependency that is not installed is named', () => {
  const project = scratchFolder(npmPackage('node_modules/a', '0', { dependencies: { b: '1' } }));
  assert.throws(() => staged(project, 'a'), /needs the package b, which is not installed/);
});

test("a package's binary finds its neighbours, and a copy of its other libraries", () => {
  const project = scratchFolder({
    ...npmPackage('node_modules/a', '0'),
    'near.c': 'int near() { return 40; }',
    'far.c': 'int far() { return 2; }',
    'tool.c':
      'int near(), far(), printf(const char *, ...); int main() { printf("%d", near() + far()); }',
  });
  const compile = (...args: string[]): void => run(['cc', ...args], { cwd: project });
  compile('-shared', '-fPIC', 'near.c', '-o', 'node_modules/a/libnear.so');
  compile('-shared', '-fPIC', 'far.c', '-o', 'libfar.so');
  const links = ['-L.', '-Lnode_modules/a', '-lnear', '-lfar', `-Wl,-rpath,$ORIGIN:${project}`];
  compile('tool.c', '-o', 'node_modules/a/tool', ...links);

  const stage = staged(project, 'a');
  const place = join(layout.packages, 'a/tool');
  const libraries = new Libraries(stage);
  libraries.add({ place, standsAlone: true, keepsNeighbours: true });
  libraries.finish();
  rmSync(project, { recursive: true });
  assert.equal([...libraries.found.keys()], ['libfar.so']);
  assert.is(outputOf([stage.pathOf(place)]), '42');
});

test.run();
