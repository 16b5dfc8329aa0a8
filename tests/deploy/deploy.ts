/**
 * Deploys what the build has made, moves it and runs it. bare-root.ts does so with no Qt installed.
 *
 * Arguments: the build folder and the build type.
 */
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import {
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { deploy } from '../../src-ts/deploy/deploy';
import { readDescription } from '../../src-ts/deploy/description';
import { packageRoot } from '../../src-ts/setup/package-root';
import { outputOf, run } from '../../src-ts/setup/run';
import { scratchFolder, writeFiles } from '../setup/scratch-folder';
import { assertAllOpened, styles } from './opened-dialogs';
import { codeIn, reportOf } from './report';

const project = readDescription(process.argv[2], process.argv[3]);
// The project's packages lie above the deployments, where Node would look.
const parent = scratchFolder();
symlinkSync(join(packageRoot, 'node_modules'), join(parent, 'node_modules'));
const viewer = join(parent, "the viewer's $place");
const plugin = join(parent, 'unpacked here', 'probe');
const environment = { QT_QPA_PLATFORM: 'offscreen', LANG: 'C.UTF-8', XDG_RUNTIME_DIR: parent };

function start(program: string, args: string[] = [], more = {}): SpawnSyncReturns<string> {
  const env = { ...environment, ...more };
  return spawnSync(program, args, { env, cwd: '/', encoding: 'utf8', timeout: 120_000 });
}

function deployAndMove(name: string, folder: string): void {
  const destination = join(scratchFolder(), name);
  deploy(project, name, { destination, archive: false });
  assert.equal(readdirSync(dirname(destination)), [name]);
  renameSync(destination, folder);
}

function without(place: string, program: string): SpawnSyncReturns<string> {
  const aside = join(parent, 'aside');
  renameSync(join(viewer, place), aside);
  const result = start(join(viewer, program));
  renameSync(aside, join(viewer, place));
  return result;
}

test('a moved program imports its plugin, loads an addon, fetches and forks', () => {
  deployAndMove('viewer', viewer);
  symlinkSync(join(viewer, 'bin', 'viewer'), join(parent, 'link'));
  const { args, maps, child } = reportOf(start(join(parent, 'link'), ['a b', '*']));
  assert.equal(args, ['a b', '*']);

  // What QML's engine compiles at run time is listed like a file, and is none.
  const isFile = (path: string): boolean => !path.startsWith('/memfd:JITCode:');
  const code = [...codeIn(maps), ...codeIn(child.maps)].filter(isFile);
  assert.ok(code.includes(join(viewer, 'libexec', 'qtnode-node')));
  const fallbacks = readdirSync(join(viewer, 'lib', 'fallback'));
  const stem = (path: string): string => basename(path).replace(/(-[\d.]+)?\.so.*/, '');
  const allowed = new Set(fallbacks.map(stem));
  const fromOutside = code.filter((path) => !path.startsWith(viewer) && !allowed.has(stem(path)));
  assert.equal(
    fromOutside.filter((path) => !/^(ld-.*|lib(c|m|dl|rt|pthread|resolv))$/.test(stem(path))),
    [],
  );
  // What this system has, it supplies.
  assert.not.match(maps, /lib\/fallback|\/viewer.*\/share\/fonts/);
  assert.ok(fallbacks.includes('libstdc++.so.6') && fallbacks.includes('libfontconfig.so.1'));
  const added = child.variables.filter((name) => !(name in environment));
  // The shell sets the first, and the launcher the second if there is no graphics driver.
  assert.equal(
    added.filter((name) => !/^(PWD|SHLVL|QT_QUICK_BACKEND)$/.test(name)),
    [],
  );
});

test('it has what qtnode_deploy lists, and the notices', () => {
  const read = (place: string): string => readFileSync(join(viewer, place), 'utf8');
  assert.match(read('libexec/greeting.txt'), 'Hello');
  assert.match(read('libexec/node_modules/semver/package.json'), '"semver"');
  assert.ok(existsSync(join(viewer, 'plugins/platforms/libqminimal.so')));

  const index = read('licenses/INDEX.txt');
  const noticeOf = (part: string): string => {
    const folders = new RegExp(`^${part}.*: (.*)$`, 'm').exec(index)?.[1].split(', ') ?? [];
    const places = folders.map((folder) => join('licenses', folder));
    return places
      .flatMap((place) => readdirSync(join(viewer, place)).map((name) => read(join(place, name))))
      .join();
  };
  assert.match(noticeOf('lib/libQt6Core'), 'The Qt Company');
  assert.match(noticeOf('lib/libnode'), 'Node.js');
  for (const name of ['qtnode', 'alien-signals', 'sucrase', '@node-rs/xxhash'])
    assert.match(noticeOf(`${name}@`), 'Permission is hereby granted');
  assert.match(read('licenses/common-licenses/LGPL-3'), 'GNU LESSER GENERAL PUBLIC LICENSE');
});

const builtins = project.builtins.slice(0, 1).map((path) => join('share/libnode', path));

test('the launcher names each missing piece', () => {
  for (const place of [
    'lib/libQt6Qml.so.6',
    'plugins/platforms/libqoffscreen.so',
    'qml/QtQuick/qmldir',
    'qml/Tests/Probe/libprobe.so',
    'libexec/qtnode-node',
    'libexec/node_modules/@node-rs/xxhash/package.json',
    ...builtins,
  ]) {
    const { status, stderr } = without(place, 'bin/viewer');
    assert.is(stderr, `viewer: cannot start: ${join(viewer, place)} is missing or unreadable\n`);
    assert.is(status, 127);
  }
});

test('the launcher says that there is no display, where Qt would abort', () => {
  const program = join(viewer, 'bin', 'viewer');
  const unasked = start(program, [], { QT_QPA_PLATFORM: '' });
  assert.match(unasked.stderr, 'viewer: there is no display, so no window will be seen');
  assert.match(reportOf(unasked).maps, 'libqoffscreen');
  const asked = start(program, ['-platform', 'minimal'], { QT_QPA_PLATFORM: '' });
  assert.not.match(asked.stderr, 'no display');
  assert.match(reportOf(asked).maps, 'libqminimal');
});

test("without the launcher, the build's files do not stand in for missing ones", () => {
  for (const [place, message] of [
    ['libexec/qtnode-node', `${join(viewer, 'libexec/qtnode-node')} ENOENT`],
    ['libexec/node_modules/@node-rs/xxhash', "Cannot find the package '@node-rs/xxhash'"],
    ['qml/Tests/Probe', 'module "Tests.Probe" is not installed'],
    ...builtins.map((place) => [place, `libnode needs ${join(viewer, place)}`]),
  ]) {
    const { status, stderr } = without(place, 'libexec/viewer');
    assert.match(stderr, message);
    assert.is(status, 1, stderr);
  }
});

test("a plugin's archive holds no Qt, and works in Qt's own tool", () => {
  const destination = join(scratchFolder(), 'probe');
  deploy(project, 'probe', { destination });
  writeFiles(dirname(plugin), { 'other.txt': '' });
  run(['tar', 'xf', `${destination}.tar.gz`], { cwd: dirname(plugin) });
  rmSync(destination, { recursive: true });
  assert.not.ok(existsSync(`${destination}.run`));
  assert.not.match(readdirSync(join(plugin, 'lib')).join(), 'libQt6');

  const tools = outputOf([project.qtpaths, '--query', 'QT_INSTALL_BINS']).trim();
  const args = ['-I', join(plugin, 'qml'), join(__dirname, 'Main.qml')];
  const code = codeIn(reportOf(start(join(tools, 'qml'), args)).maps);
  const ours = code.filter((path) => /libnode|libqtnode|libprobe|\.node$/.test(path));
  assert.ok(ours.length >= 4);
  for (const path of ours) assert.ok(path.startsWith(plugin), path);
});

test('the Chronometer draws itself', () => {
  const folder = join(parent, 'a watch');
  deployAndMove('chronometer', folder);
  const picture = join(parent, 'watch.png');
  const more = { CHRONOMETER_SCREENSHOT: picture };
  const { status, stderr } = start(join(folder, 'bin', 'chronometer'), [], more);
  assert.equal([status, stderr], [0, '']);
  assert.is(readFileSync(picture).toString('latin1', 1, 4), 'PNG');
});

const dialogs = join(parent, 'the dialogs');

test('the single file opens every standard dialog, in each style', () => {
  deploy(project, 'dialogs', { destination: dialogs });
  const more = { PATH: process.env.PATH, HOME: scratchFolder() };
  for (const style of styles)
    assertAllOpened(start(`${dialogs}.run`, [], { ...more, QT_QUICK_CONTROLS_STYLE: style }));
});

test("the desktop entry has CMake's text as it was given", () => {
  const read = (place: string): string => readFileSync(join(dialogs, place), 'utf8');
  const lines = read('share/applications/dialogs.desktop').split('\n');
  for (const line of [
    'Name=Dialog Gallery',
    "Comment=Opens Qt's dialogs; one by one",
    'Categories=Development;',
    'X-QtNode-Version=0',
    "X-QtNode-Organization=Zoë's [$<Shop>;\\n--file=b",
  ])
    assert.ok(lines.includes(line), line);
  assert.match(read('share/icons/hicolor/scalable/apps/dialogs.svg'), 'teal');
});

test('a program for another processor is refused', () => {
  const target = project.targets.find(({ name }) => name === 'viewer')!;
  const binary = join(scratchFolder(), 'viewer');
  const code = readFileSync(target.binary);
  code.writeUInt16LE(2, 18); // SPARC
  writeFileSync(binary, code, { mode: 0o755 });
  assert.throws(
    () => deploy({ ...project, targets: [{ ...target, binary }] }, 'viewer'),
    /is for another kind of machine/,
  );
});

test('a cross build is refused', () => {
  assert.throws(() => deploy({ ...project, isCrossBuild: true }, 'viewer'), /from a cross build/);
});

test('a name that qtnode_deploy lists must exist, and the earlier deployment stays', () => {
  const target = project.targets.find(({ name }) => name === 'viewer')!;
  for (const [option, message] of Object.entries({
    files: /Cannot deploy Absent, which does not exist/,
    qmlImports: /QML_IMPORTS: Absent cannot be found/,
  })) {
    const options = { ...target.options, [option]: ['Absent'] };
    const targets = project.targets.map((each) => (each === target ? { ...each, options } : each));
    assert.throws(
      () => deploy({ ...project, targets }, 'viewer', { destination: viewer }),
      message,
    );
  }
  assert.ok(existsSync(join(viewer, 'bin', 'viewer')));
});

test.run();
