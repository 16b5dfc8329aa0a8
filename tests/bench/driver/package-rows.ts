import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';
import { outputOf } from '../../../src-ts/setup/run';
import { npmProgram } from '../../../src-ts/tasks/npm-program';
import { buildFolder } from './build';
import { compilerOptions } from './class-project';
import { amount, ratio, type Result, type Row } from './result';
import { takeTurns } from './turns';

const examples = join(packageRoot, 'tests', 'readmes');
const project = join(buildFolder, 'packages');
const projectBuild = join(project, 'build');

const packages = readdirSync(examples, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name);

/** An application with a module for each package, built for release with no compiler cache. */
function writeProject(): void {
  const modules = packages.map((name, i) => {
    const folder = join(project, name);
    mkdirSync(folder, { recursive: true });
    copyFileSync(join(examples, name, 'index.ts'), join(folder, 'index.ts'));
    const config = { compilerOptions, files: ['index.ts'] };
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    return `qtnode_add_module(app ENTRY ${name}/index.ts NAMESPACE module${i} URI Module${i})`;
  });
  const lines = [
    'cmake_minimum_required(VERSION 3.21...3.31)',
    'project(Packages LANGUAGES CXX)',
    'find_package(Qt6 REQUIRED COMPONENTS Core Qml)',
    'find_package(QtNode REQUIRED)',
    'add_executable(app main.cpp)',
  ];
  writeFileSync(join(project, 'main.cpp'), 'int main() {}\n');
  writeFileSync(join(project, 'CMakeLists.txt'), [...lines, ...modules, ''].join('\n'));
  outputOf([
    ...['cmake', '-S', project, '-B', projectBuild, '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=Release'],
    ...['-DCMAKE_CXX_COMPILER_LAUNCHER=', `-DQtNode_DIR=${join(packageRoot, 'cmake')}`],
  ]);
}

function timed(command: string[]): number {
  const start = performance.now();
  outputOf(command);
  return performance.now() - start;
}

async function generation(name: string, quick: boolean): Promise<Result> {
  const folder = join(project, name);
  const out = join(folder, 'out');
  function generate(): number {
    rmSync(out, { recursive: true, force: true });
    return timed([
      ...[
        process.execPath,
        join(packageRoot, 'bin', 'generate.cjs'),
        '--namespace=wrapped',
        '--qml',
      ],
      ...[`--entry=${join(folder, 'index.ts')}`, `--out=${out}`],
    ]);
  }
  const check = (): number => timed(npmProgram('tsc', '--noEmit', '-p', folder));
  const [ours, tsc] = await takeTurns([generate, check], quick ? 1 : 5);
  const target = ratio(ours / tsc, '≤', 2, 'tsc');
  return { work: `Generate ${name}`, unit: 'ms', ours, peers: { tsc }, target };
}

/** All that follows the generator: moc, rcc, QML's registration and the compiler. */
function compilation(name: string): Result[] {
  const library = `app_module${packages.indexOf(name)}`;
  const build = ['cmake', '--build', projectBuild, '--parallel', '1', '--target'];
  for (const folder of [
    `${library}_qtnode/include`,
    `${library}_qtnode/stamp`,
    `CMakeFiles/${library}.dir/${library}_qtnode`,
  ])
    rmSync(join(projectBuild, folder), { recursive: true, force: true });
  outputOf([...build, 'qtnode_static', 'qtnode_qml_static', `${library}_generate`]);
  const figures = join(project, 'figures.txt');
  outputOf(['time', '--format=%U %S %M', `--output=${figures}`, ...build, library]);
  const [user, system, kilobytes] = readFileSync(figures, 'utf8').split(' ').map(Number);
  const [seconds, megabytes] = [user + system, kilobytes / 1024];
  return [
    {
      work: `Compile ${name}: processor time`,
      unit: 's',
      ours: seconds,
      peers: {},
      target: amount(seconds, 60, 's'),
    },
    {
      work: `Compile ${name}: peak memory`,
      unit: 'MB',
      ours: megabytes,
      peers: {},
      target: amount(megabytes, 1000, 'MB'),
    },
  ];
}

export const packageRows: Row[] = packages.map((name) => ({
  name: `package-${name}`,
  async measure(quick) {
    writeProject();
    return [await generation(name, quick), ...(quick ? [] : compilation(name))];
  },
}));
