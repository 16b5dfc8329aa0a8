/**
 * Takes the project of `qtnode new --widgets` through each command, with no display. The steps share
 * one build, so their order matters.
 */
import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder, writeFiles } from '../setup/scratch-folder';
import { qtnode } from './qtnode';

const project = join(scratchFolder(), 'Counter');
// As in the other journey, whose core the cache then has.
const quickly = '-DCMAKE_CXX_FLAGS_RELEASE=-O0';

function expectExit(code: number, ...args: string[]): string {
  const { status, stdout, stderr } = qtnode(project, args);
  assert.is(status, code, stdout + stderr);
  return stdout + stderr;
}

function edit(file: string, from: string, to: string): void {
  const text = readFileSync(join(project, file), 'utf8');
  assert.match(text, from);
  writeFiles(project, { [file]: text.replace(from, to) });
}

let dev: ChildProcessWithoutNullStreams | undefined;
let output = '';

function startDev(target: string): void {
  const args = ['dev', '--build-dir', 'build', '--target', target];
  const env = { ...process.env, QTNODE_NO_APT_INSTALL: '1' };
  dev = spawn(process.execPath, [join(packageRoot, 'bin/qtnode.cjs'), ...args], {
    cwd: project,
    env,
  });
  for (const stream of [dev.stdout, dev.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
}

async function stopDev(): Promise<void> {
  if (dev?.exitCode === null && dev.kill()) await once(dev, 'exit');
  dev = undefined;
  output = '';
}

/** Waits for the text, and returns all that has come up to it. */
async function printed(text: string): Promise<string> {
  const deadline = Date.now() + 300_000;
  for (; !output.includes(text); await sleep(50)) {
    const mayCome = dev?.exitCode === null && !/step failed|old code runs on/.test(output);
    assert.ok(mayCome && Date.now() < deadline, `${text} is not in:\n${output}`);
  }
  const seen = output.slice(0, output.indexOf(text) + text.length);
  output = output.slice(seen.length);
  return seen;
}

test.after.each(stopDev);

const probe = `window.show();
window.countButton.click();
await deferred(window.countButton).click();
console.log(\`\${window.windowTitle} \${window.countLabel.text} \${new QImage(':/App/icon.png').isNull()}\`);
if (process.argv[2] === 'throw') throw new Error('at the top');
if (process.argv[2] === 'exit') process.exit(3);
if (process.argv[2] === 'close') window.close();`;

test('the new project runs, and ends with its window, an exit or an error', () => {
  assert.is(qtnode(join(project, '..'), ['new', 'Counter', '--widgets']).status, 0);
  edit('src/main.ts', 'window.show();', probe);
  edit('src/main.ts', 'import { QMessageBox }', "import { QImage } from 'qtnode/gui';\n$&");
  assert.match(expectExit(0, 'run', quickly, '--', 'close'), 'Counter 2 false');

  const run = (how: string) =>
    spawnSync(join(project, 'build/counter'), [how], { encoding: 'utf8' });
  assert.is(run('exit').status, 3);
  const { status, stderr } = run('throw');
  assert.is(status, 1);
  assert.match(stderr, /Error: at the top\n.*src\/main\.ts:\d+/);
});

test('tsc knows its types, as an editor would', () => {
  mkdirSync(join(project, 'node_modules'));
  symlinkSync(packageRoot, join(project, 'node_modules/qtnode'));
  symlinkSync(join(packageRoot, 'node_modules/@types'), join(project, 'node_modules/@types'));
  writeFiles(project, {
    'src/wrong.ts': "import { QLabel } from 'qtnode/widgets';\nnew QLabel().setTxet('');",
  });
  const tsc = join(packageRoot, 'node_modules/typescript/bin/tsc');
  const { stdout } = spawnSync(process.execPath, [tsc], { cwd: project, encoding: 'utf8' });
  assert.match(stdout, /^src\/wrong\.ts\(2,\d+\): error .*setTxet.*\n$/);
});

test('a module that is not bound is an error, until a further call binds it', () => {
  edit('src/main.ts', 'window.show();', 'console.log(twice(21));\n$&');
  edit('src/main.ts', 'import { QMessageBox }', "import { twice } from 'qtnode/sums';\n$&");
  assert.match(
    expectExit(1, 'build'),
    /'qtnode\/sums'.* Bind it for this target with qtnode_add_bindings/,
  );

  writeFiles(project, { 'sums.h': 'inline int twice(int n) { return 2 * n; }\n' });
  edit('CMakeLists.txt', '# Tells', 'qtnode_add_bindings(counter NAME sums HEADERS sums.h)\n$&');
  assert.match(expectExit(0, 'run', '--', 'close'), ': 42\n');
});

test('qtnode bindings has the coverage and the reasons', () => {
  const log = expectExit(0, 'bindings', 'widgets');
  assert.match(log, /^Not bound in qtnode\/widgets:\n {2}Q\w+.*: \w+/m);
  assert.match(log, /^qtnode\/widgets: \d+ of \d+ public methods are bound \(\d[\d.]+%\)$/m);
  assert.not.match(log, 'qtnode/gui:');
  assert.match(expectExit(1, 'bindings', 'sql'), 'These are: core, gui, widgets, sums.');
});

test('its deployment runs somewhere else', () => {
  expectExit(0, 'deploy', '--no-archive');
  const moved = join(scratchFolder(), 'moved');
  renameSync(join(project, 'build/deploy/counter'), moved);
  const env = { QT_QPA_PLATFORM: 'offscreen' };
  const { status, stderr } = spawnSync(join(moved, 'bin/counter'), ['close'], {
    env,
    encoding: 'utf8',
  });
  assert.is(status, 0, stderr);
  assert.match(stderr, 'Counter 2 false');
});

test('qtnode dev restarts it after an edit, and outlasts an error', async () => {
  startDev('counter');
  await printed('Counter 2 false');
  edit('src/main.ts', '++count', '(count += 5)');
  assert.not.match(await printed('Counter 10 false'), 'Building');
  edit('src/main.ts', "=== 'throw'", '=== undefined');
  await printed('Waiting for a change');
  edit('src/main.ts', '=== undefined', "=== 'throw'");
  await printed('Counter 10 false');
  edit('src/window.ui', '<string>0</string>', '<string>none</string>');
  assert.match(await printed('Counter 10 false'), 'Building');
});

test('qtnode dev swaps the overrides of a module, and restarts for a new one', async () => {
  writeFiles(project, {
    'host.cpp': `#include "ticking.h"
#include <QtWidgets/QApplication>
int main(int argc, char *argv[]) { QApplication app(argc, argv); ticking::start(); return app.exec(); }`,
    'ticking.ts': `import { QWidget } from 'qtnode/widgets';
class Ticker extends QWidget {
  #ticks = 0;
  override timerEvent() { console.log(++this.#ticks > 1 ? 'old code' : 'first tick'); }
}
export function start(): void {
  const ticker = new Ticker();
  ticker.startTimer(50);
  Object.assign(globalThis, { ticker });
}`,
  });
  edit(
    'CMakeLists.txt',
    '# Tells',
    `add_executable(host host.cpp)
qtnode_add_bindings(host QT Widgets)
qtnode_add_module(host ENTRY ticking.ts NAMESPACE ticking)
$&`,
  );
  startDev('host');
  await printed('old code');
  edit('ticking.ts', 'old code', 'new code');
  assert.not.match(await printed('new code'), /Restarting|first tick/);
  edit('ticking.ts', '#ticks = 0;', '$& override paintEvent() {}');
  await printed('Cannot swap: Ticker overrides other members of its Qt class');
});

test.run();
