import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';
import { outputOf } from '../../../src-ts/setup/run';
import { buildFolder } from './build';
import { amount, ratio, type Row } from './result';
import { takeTurns } from './turns';

const source = join(packageRoot, 'tests', 'bench', 'bindings');
const folder = join(buildFolder, 'bindings');
const host = join(folder, 'script_host');
const python = process.env.BENCH_PYTHON ?? '/usr/bin/python3';

/** The seconds that `target` takes. `settings` are for the environment. */
function build(into: string, target: string, settings: string[] = []): number {
  const cmake = (...args: string[]): string => outputOf(['env', ...settings, 'cmake', ...args]);
  const options = ['-DCMAKE_BUILD_TYPE=Release', `-DQtNode_DIR=${join(packageRoot, 'cmake')}`];
  cmake('-S', source, '-B', into, '-G', 'Ninja', ...options);
  // Any program needs the core, whose time is not that of the bindings.
  cmake('--build', into, '--target', 'qtnode_static');
  const start = performance.now();
  cmake('--build', into, '--target', target);
  return (performance.now() - start) / 1000;
}

function figureOf(...command: string[]): number {
  return Number(outputOf(['env', 'QT_QPA_PLATFORM=offscreen', ...command]));
}

function againstPyQt(name: string, work: string, hasCpp = false): Row {
  return {
    name: `bindings-${name}`,
    async measure(quick) {
      build(folder, 'script_host');
      const players = [
        () => figureOf(host, join(source, 'work.mts'), name),
        () => figureOf(python, join(source, 'work.py'), name),
        ...(hasCpp ? [() => figureOf(host)] : []),
      ];
      const scale = hasCpp ? 1e-6 : 1;
      const [ours, pyqt, cpp] = (await takeTurns(players, quick ? 1 : 5)).map(
        (time) => time * scale,
      );
      const peers = { PyQt6: Number.isNaN(pyqt) ? null : pyqt, ...(hasCpp && { 'C++': cpp }) };
      return [
        {
          work,
          unit: hasCpp ? 'ms' : 'ns',
          ours,
          peers,
          target: ratio(ours / pyqt, '≤', 0.5, 'PyQt6'),
        },
      ];
    },
  };
}

const imports: Row = {
  name: 'bindings-import',
  async measure(quick) {
    build(folder, 'script_host');
    const [time] = await takeTurns(
      [() => figureOf(host, join(source, 'imports.mts'), 'imports')],
      quick ? 1 : 9,
    );
    const work = 'A script imports Core, Gui and Widgets';
    return [
      { work, unit: 'ms', ours: time / 1e6, peers: {}, target: amount(time / 1e6, 20, 'ms') },
    ];
  },
};

const builds: Row = {
  name: 'bindings-build',
  measure(quick) {
    const scratch = join(buildFolder, 'bindings-build');
    const emptyCache = [
      `QTNODE_CACHE_DIR=${join(scratch, 'cache')}`,
      'CMAKE_CXX_COMPILER_LAUNCHER=',
    ];
    rmSync(scratch, { recursive: true, force: true });
    const cases = [
      ['with an empty cache', 180],
      ['from the cache', 10],
    ] as const;
    return cases.map(([how, limit], i) => {
      const ours = build(join(scratch, String(i)), 'script_host', quick ? [] : emptyCache);
      const work = `Building a program with those three, ${how}`;
      return { work, unit: 's', ours, peers: {}, target: amount(ours, limit, 's') };
    });
  },
};

export const bindingRows: Row[] = [
  againstPyQt('valueCall', 'A bound call: `point.setX(i)`'),
  againstPyQt('widgetCall', 'A bound call: `parent.isAncestorOf(child)`'),
  againstPyQt('newValue', 'A bound call that makes an object: `mapToParent(point)`'),
  againstPyQt('override', 'An override: `advance(phase)`'),
  againstPyQt('eventOverride', 'An override that `sendEvent` reaches, and that reads its event'),
  againstPyQt('indexOverride', 'An override of `data()`, called by `match`'),
  againstPyQt('paint', 'A `paintEvent` with 10,000 short lines', true),
  imports,
  builds,
];
