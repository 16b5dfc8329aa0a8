import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { declarationsOf } from '../../src-ts/bindings-build/bound-modules';
import { readBindingSettings } from '../../src-ts/bindings-build/settings-file';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder, writeFiles } from '../setup/scratch-folder';

const test = suite('qtnode_add_bindings');

// One build folder for all, since the first configure step takes far longer than the others.
const folder = scratchFolder({ 'main.cpp': '', 'plot.h': '', 'rules.ts': '', 'inc/.keep': '' });

function configure(lines: string, ...args: string[]): { status: number | null; said: string } {
  writeFiles(folder, {
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.21)
project(Bound LANGUAGES CXX)
find_package(QtNode REQUIRED)
add_executable(app main.cpp)
${lines}`,
  });
  const command = ['-B', 'build', '-GNinja', `-DQtNode_DIR=${join(packageRoot, 'cmake')}`, ...args];
  const { status, stderr } = spawnSync('cmake', command, { cwd: folder, encoding: 'utf8' });
  return { status, said: stderr.replace(/\s+/g, ' ') };
}

/** How the first part of Qt Core's bindings is compiled after these lines. */
function commandAfter(lines: string, buildType: string): string {
  const { status, said } = configure(
    `${lines}\nqtnode_add_bindings(app QT Core)`,
    `-DCMAKE_BUILD_TYPE=${buildType}`,
  );
  assert.is(status, 0, said);
  const { stdout } = spawnSync('ninja', ['-C', join(folder, 'build'), '-t', 'commands', 'app'], {
    encoding: 'utf8',
  });
  return stdout.split('\n').find((line) => /bindings_core\.dir\/part1\.cpp\.o"? -c/.test(line))!;
}

test('wrong arguments are explained', () => {
  const plot = 'app NAME plot HEADERS plot.h';
  const cases = [
    ['other QT Core', 'other is not a target'],
    ['app', 'either QT, or both NAME and HEADERS'],
    ['app Core', 'unknown arguments: Core'],
    ['app QT', 'QT needs a value'],
    ['app QT Qt6::Core', 'such as Widgets, not Qt6::Core'],
    ['app QT Wigdets', 'Qt has no module Wigdets'],
    ['app QT Core HEADERS plot.h', 'QT takes a call of its own'],
    ['app NAME My-Plot HEADERS plot.h', 'NAME My-Plot is not made of small letters'],
    ['app NAME gui HEADERS plot.h', 'NAME gui is that of a module of Qt'],
    ['app NAME plot HEADERS polt.h', 'polt.h is not a file'],
    [`${plot} RULES plot.h`, 'RULES must name a .ts file'],
    [`${plot})\nqtnode_add_bindings(${plot}`, 'app already has bindings named plot'],
    ['app NAME sql HEADERS plot.h)\nqtnode_add_bindings(app QT Sql', "the name of Qt's Sql"],
  ];
  for (const [args, message] of cases)
    assert.match(configure(`qtnode_add_bindings(${args})`).said, message);
});

test('a missing castxml is named', () => {
  const { said } = configure(
    'set(QtNode_CASTXML_EXECUTABLE OFF)\nqtnode_add_bindings(app QT Core)',
  );
  assert.match(said, 'Install the package castxml');
});

test("Qt's modules come with those that they need, and the user's headers get the target's flags", () => {
  const { status, said } = configure(
    `qtnode_add_bindings(app QT Widgets)
qtnode_add_bindings(app NAME plot HEADERS plot.h RULES rules.ts)
qtnode_add_bindings(app QT Gui Sql)
target_include_directories(app PRIVATE inc)
target_compile_definitions(app PRIVATE LATER=1)
target_compile_features(app PRIVATE cxx_std_20)
add_library(second STATIC main.cpp)
qtnode_add_bindings(second QT Sql)`,
    '-DCMAKE_BUILD_TYPE=Release',
  );
  assert.is(status, 0, said);
  const settingsOf = (target: string) =>
    declarationsOf(join(folder, 'build', `${target}_bindings.d.ts`)).map((path) =>
      readBindingSettings(join(path, '..', 'settings-Release.txt')),
    );
  const all = settingsOf('app');
  assert.equal(
    all.map(({ module, uses, parts }) => `${module.name} ${parts} ${uses.map(({ name }) => name)}`),
    ['core 2 ', 'gui 2 core', 'widgets 4 core,gui', 'plot 1 core,gui,widgets', 'sql 1 core'],
  );
  assert.equal(settingsOf('second'), [all[0], all[4]]);

  const [, , widgets, plot] = all;
  assert.equal(plot.module, {
    name: 'plot',
    headers: [join(folder, 'plot.h')],
    rules: join(folder, 'rules.ts'),
  });
  for (const flag of ['-std=c++20', `-I${join(folder, 'inc')}`, '-DLATER=1'])
    assert.ok(plot.flags.includes(flag), flag);
  for (const path of [folder, packageRoot]) assert.not.match(JSON.stringify(widgets), path);
  assert.match(
    readFileSync(join(folder, 'build/_qtnode/bindings.txt'), 'utf8'),
    /^app=.*\nsecond=/,
  );
});

test("Qt's modules compile alike in every project, but with a flag that the whole program needs", () => {
  const usual = commandAfter('', 'Release');
  assert.match(usual, ' -O1 -g0 -fno-strict-aliasing ');

  const own = `set(CMAKE_CXX_STANDARD 20)
string(APPEND CMAKE_CXX_FLAGS " -Wall -O2 -DQT_NO_KEYWORDS")
add_compile_options(-Werror)
add_compile_definitions(MINE)
include_directories(inc)`;
  assert.is(commandAfter(own, 'Debug'), usual);
  assert.match(
    commandAfter('add_compile_options(-fsanitize=address)', 'Debug'),
    ' -fsanitize=address ',
  );
});

test.run();
