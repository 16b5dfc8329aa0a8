import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { isSupportedDebian } from '../setup/debian-release';
import { packageRoot } from '../setup/package-root';
import { Failure, report } from '../setup/report';
import { type Command, outputOf, run } from '../setup/run';
import { ensureSystemPackages } from '../setup/system-packages';
import { buildsFolder } from './builds-folder';
import { hostQt } from './host-qt';
import { type NativeSuite, nativeSuites } from './native-suites';
import type { Port } from './ports';
import { provideSysroot } from './sysroot';

function configure({ name }: Port, sysroot: string, folder: string): void {
  const variables = {
    CMAKE_TOOLCHAIN_FILE: join(packageRoot, 'tests', 'ports', `${name}.cmake`),
    CMAKE_SYSROOT: sysroot,
    QT_HOST_PATH: hostQt('QT_INSTALL_PREFIX'),
    QT_HOST_PATH_CMAKE_DIR: join(hostQt('QT_INSTALL_LIBS'), 'cmake'),
    // A later run compiles only what has changed, and would not show a warning again.
    CMAKE_CXX_FLAGS: '-Werror',
    QTNODE_BUILD_EXAMPLES: 'OFF',
  };
  const definitions = Object.entries(variables).map(([key, value]) => `-D${key}=${value}`);
  // A root that the user has named holds a libnode for this machine.
  const env = { ...process.env, LibNode_ROOT: '', CMAKE_PREFIX_PATH: '' };
  run(['cmake', '-S', packageRoot, '-B', folder, '-G', 'Ninja', ...definitions], { env });
}

/** Shows all of the output if the program fails, and otherwise nothing. */
function passes([program, ...args]: Command): boolean {
  const options = {
    encoding: 'utf8',
    maxBuffer: Infinity,
    timeout: 900_000,
    killSignal: 'SIGKILL',
  } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== 0) console.log([stdout, stderr, error?.message].filter(Boolean).join('\n'));
  return status === 0;
}

/** CTest's script for one process to a function knows no emulator, so this does the same for all. */
function passesSuite(port: Port, sysroot: string, suite: NativeSuite): boolean {
  const command = (args: string[]): Command =>
    port.launch([suite.program, ...args], { ...suite, sysroot });
  // A line is the class, the function, and any row's name.
  const lines = outputOf(command(['-datatags'])).matchAll(/^\S+ (\S+) ?(.*)$/gm);
  const cases = Array.from(lines, ([, name, row]) => (row ? `${name}:${row}` : name));
  const reasonFor = (name: string): string | undefined =>
    port.omitted[`${suite.name}.${name}`] ?? port.omitted[`${suite.name}.${name.split(':')[0]}`];
  for (const name of cases.filter(reasonFor))
    console.log(`omitted ${suite.name}.${name}, since ${reasonFor(name)}`);

  const kept = cases.filter((name) => !reasonFor(name));
  const runs = suite.isEachAlone ? kept.map((name) => [name]) : [kept];
  const passed = kept.length > 0 && runs.filter((args) => !passes(command(args))).length === 0;
  console.log(`${passed ? 'ok' : 'FAILED'} ${suite.name}, of ${kept.length} cases`);
  return passed;
}

/** Cross-compiles a port's suites against a sysroot, and runs them. */
export function passesOnPort(port: Port): boolean {
  if (!isSupportedDebian()) throw new Failure(`The ${port.name} run needs Debian 12 or 13.`);
  ensureSystemPackages(['build', 'bindings', port.name]);
  const sysroot = provideSysroot(port.name);
  const folder = join(buildsFolder, port.name);
  configure(port, sysroot, folder);
  const suites = nativeSuites(folder, port.suites);
  report(`Building for ${port.name} in ${folder}`);
  run(['cmake', '--build', folder, '--target', ...new Set(suites.map(({ target }) => target))]);
  return suites.filter((suite) => !passesSuite(port, sysroot, suite)).length === 0;
}
