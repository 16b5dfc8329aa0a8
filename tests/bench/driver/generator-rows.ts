import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';
import { outputOf, run } from '../../../src-ts/setup/run';
import { npmProgram } from '../../../src-ts/tasks/npm-program';
import { buildFolder } from './build';
import { writeClassProject } from './class-project';
import { memoryGrowth, timeGrowth } from './growth';
import { ratio, type Row } from './result';
import { takeTurns } from './turns';

interface Project {
  folder: string;
  classes: number;
}

function makeProject(classes: number): Project {
  const folder = join(buildFolder, 'class-projects', String(classes));
  writeClassProject(folder, classes);
  return { folder, classes };
}

function generate({ folder, classes }: Project): { time: number; peak: number } {
  const out = join(folder, 'out');
  rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  const peak = outputOf([
    ...[process.execPath, '--require', join(__dirname, 'print-peak.cjs')],
    join(packageRoot, 'bin', 'generate.cjs'),
    ...[`--entry=${join(folder, 'index.ts')}`, `--out=${out}`, '--namespace=services', '--qml'],
  ]);
  const time = performance.now() - start;
  const header = readFileSync(join(out, 'include', 'services.h'), 'utf8');
  if (header.match(/^class Service\d+ :/gm)?.length !== classes)
    throw new Error('Wrong result: the generated header lacks some classes.');
  return { time, peak: Number(peak) };
}

function typeCheck({ folder }: Project): number {
  const start = performance.now();
  run(npmProgram('tsc', '--noEmit', '-p', folder));
  return performance.now() - start;
}

const classCount = (quick: boolean): number => (quick ? 2 : 200);

export const generatorRows: Row[] = [
  {
    name: 'generator',
    async measure(quick) {
      const project = makeProject(classCount(quick));
      const players = [() => generate(project).time, () => typeCheck(project)];
      const [ours, tsc] = await takeTurns(players, quick ? 1 : 3);
      const target = ratio(ours / tsc, '≤', 1.5, 'tsc');
      return [{ work: 'Generate 200 classes', unit: 'ms', ours, peers: { tsc }, target }];
    },
  },
  {
    name: 'growth-generator',
    measure(quick) {
      const [small, large] = [1, 10].map((n) => generate(makeProject(n * classCount(quick))));
      return [
        timeGrowth('classes', [small.time, large.time]),
        memoryGrowth('classes', [small.peak, large.peak]),
      ];
    },
  },
];
