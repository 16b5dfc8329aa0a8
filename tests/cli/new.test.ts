import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { manifest, specifierOf } from '../../src-ts/cli/manifest';
import { projectName } from '../../src-ts/cli/project-name';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder } from '../setup/scratch-folder';
import { qtnode } from './qtnode';

const test = suite('qtnode new');

test("a folder's name stays text", () => {
  const parent = scratchFolder();
  const name = `Zoë's "My App" $& \${x}`;
  const { status, stdout } = qtnode(parent, ['new', name]);
  assert.is(status, 0);
  assert.match(stdout, `cd 'Zoë'\\''s "My App" $& \${x}'\n`);

  assert.match(stdout, "Warning: with ' in its path");

  const read = (file: string): string => readFileSync(join(parent, name, file), 'utf8');
  assert.match(read('Main.qml'), `title: "Zoë's \\"My App\\" $& \${x}"\n`);
  assert.match(read('CMakeLists.txt'), 'qtnode_add_app(zoes-my-app-x ENTRY');
  const icon = (folder: string): Buffer => readFileSync(join(folder, 'icon.png'));
  assert.ok(icon(join(parent, name)).equals(icon(join(packageRoot, 'template'))));
  const written = JSON.parse(read('package.json'));
  assert.is(written.name, 'zoes-my-app-x');
  assert.equal(written.dependencies, { qtnode: `file:${packageRoot}` });
  assert.match(read('.gitignore'), 'node_modules');
});

test('--widgets makes a project with a form and no QML, and the other has nothing of it', () => {
  const parent = scratchFolder();
  assert.is(qtnode(parent, ['new', 'My "Game"', '--widgets']).status, 0);
  const read = (file: string): string => readFileSync(join(parent, 'My "Game"', file), 'utf8');
  assert.match(read('CMakeLists.txt'), 'qtnode_add_app(my-game ENTRY src/main.ts WIDGETS');
  assert.match(read('src/main.ts'), 'const title = "My \\"Game\\"";');
  assert.match(read('.gitignore'), 'host.d.ts');
  assert.not.ok(existsSync(join(parent, 'My "Game"', 'Main.qml')));

  assert.is(qtnode(parent, ['new', 'quick']).status, 0);
  assert.not.ok(existsSync(join(parent, 'quick', 'widgets')));
});

test('every name gives a target that CMake and npm accept', () => {
  const names = {
    時計: 'app',
    '3D view': 'app-3d-view',
    Test: 'app-test',
    qtnode: 'app-qtnode',
    '._a__b-': 'a-b',
    ['x'.repeat(250)]: 'x'.repeat(40),
  };
  for (const [folder, name] of Object.entries(names)) assert.is(projectName(folder), name);
});

test('fills the current folder if that is empty', () => {
  const folder = scratchFolder();
  assert.not.match(qtnode(folder, ['new', '.']).stdout, '  cd ');
  assert.ok(existsSync(join(folder, '.vscode', 'launch.json')));
});

test('leaves a file, or a folder with anything in it, alone', () => {
  const folder = scratchFolder({ '.notes': 'mine' });
  for (const [path, message] of [
    ['.', 'is not empty'],
    ['.notes', 'is a file'],
  ]) {
    const { status, stderr } = qtnode(folder, ['new', path]);
    assert.is(status, 1);
    assert.match(stderr, message);
  }
  assert.equal(readdirSync(folder), ['.notes']);
});

test('asks for a version only of a qtnode that came from a registry', () => {
  const installedFrom = (resolved?: string): string => {
    const record = JSON.stringify({ packages: { 'node_modules/qtnode': { resolved } } });
    const project = scratchFolder({ 'node_modules/.package-lock.json': record });
    return specifierOf(join(project, 'node_modules', 'qtnode'));
  };
  assert.is(installedFrom('https://example.org/qtnode/-/qtnode-0.1.0.tgz'), manifest.version);
  assert.is(installedFrom(), manifest.version);
  assert.match(installedFrom('file:../qtnode-0.1.0.tgz'), /^file:.*node_modules\/qtnode$/);
});

test.run();
