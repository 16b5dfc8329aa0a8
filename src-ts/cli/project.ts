import type { Options } from 'cmake-js';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { Failure, report } from '../setup/report';
import { attempt } from '../setup/run';
import { setUp } from '../setup/set-up';
import { warnOfAwkwardPath } from './awkward-path';
import { bindingGroupsOf } from './binding-needs';
import { programsIn, requestPrograms } from './programs';
import { ensureQmlModules } from './qml-modules';

/** A user's CMake project. */
export interface Project {
  /** The absolute path of the folder with the top CMakeLists.txt. */
  readonly root: string;
}

export interface BuildOptions {
  /** Absolute, or relative to the project's root. */
  readonly buildFolder: string;
  /** CMake's build type, such as Release or Debug. */
  readonly config: string;
  /** CMake cache variables. */
  readonly definitions?: Readonly<Record<string, string>>;
  /** The one target to build, in place of all. */
  readonly target?: string;
}

function startsProject(folder: string): boolean {
  const list = join(folder, 'CMakeLists.txt');
  return existsSync(list) && /^\s*project\s*\(/im.test(readFileSync(list, 'utf8'));
}

/** The nearest project in or above `cwd`, if there is one. */
export function projectAround(cwd: string): Project | undefined {
  for (let root = resolve(cwd); ; root = dirname(root)) {
    if (startsProject(root)) return { root };
    if (root === dirname(root)) return undefined;
  }
}

/** The nearest project in or above `cwd`. Throws Failure. */
export function findProject(cwd: string): Project {
  const project = projectAround(cwd);
  if (project) return project;
  throw new Failure(
    `There is no CMake project in or above ${resolve(cwd)}. ` +
      'Go to the folder of one, or make one with `qtnode new <folder>`.',
  );
}

function cmakeJs(step: 'configure' | 'build', options: Options): void {
  const hook = join(packageRoot, 'bin', 'typescript-hook.cjs');
  const script = join(__dirname, 'cmake-js-step.ts');
  if (!attempt([process.execPath, '--require', hook, script, step, JSON.stringify(options)])) {
    const advice = step === 'configure' ? ' `qtnode doctor` checks the tools and libraries.' : '';
    throw new Failure(`The ${step} step failed. The cause is above.${advice}`);
  }
}

/** Sets up what is missing, then configures and builds. Throws Failure. */
export function buildProject(project: Project, options: BuildOptions): void {
  const { root } = project;
  const { buildFolder, config, definitions, target } = options;
  setUp(...bindingGroupsOf(project));
  ensureQmlModules(project);
  const out = resolve(root, buildFolder);
  const cacheFile = join(out, 'CMakeCache.txt');
  const cache = existsSync(cacheFile) ? readFileSync(cacheFile, 'utf8') : undefined;
  warnOfAwkwardPath(out);
  report(`Building in ${out}${cache ? '' : '. The first build compiles qtnode too'}`);

  const variables = {
    QtNode_DIR: join(packageRoot, 'cmake'),
    CMAKE_EXPORT_COMPILE_COMMANDS: 'ON',
    CMAKE_MESSAGE_LOG_LEVEL: 'NOTICE',
    // cmake-js would put an addon's flags here, in place of the user's.
    CMAKE_CXX_FLAGS:
      /^CMAKE_CXX_FLAGS:\w+=(.*)$/m.exec(cache ?? '')?.[1] ?? process.env.CXXFLAGS ?? '',
    ...definitions,
  };
  const extraCMakeArgs = Object.entries(variables).map(([name, value]) => `-D${name}=${value}`);
  // A folder that an IDE has configured keeps its generator.
  const generator = /^CMAKE_GENERATOR:\w+=(.+)$/m.exec(cache ?? '')?.[1] ?? 'Ninja';
  requestPrograms(out);
  cmakeJs('configure', { directory: root, out, config, generator, extraCMakeArgs });
  cmakeJs('build', { directory: root, out, config, target });
}

/** The path of a built project's program. `target` is needed only if it has several. */
export function programOf({ root }: Project, buildFolder: string, target?: string): string {
  const programs = programsIn(resolve(root, buildFolder));
  const names = [...programs.keys()];
  if (names.length === 0) throw new Failure(`The project in ${root} builds no program.`);
  if (target === undefined && names.length > 1)
    throw new Failure(`Choose a program with --target: ${names.join(', ')}.`);
  const program = programs.get(target ?? names[0]);
  if (!program) throw new Failure(`${target} is not among the programs: ${names.join(', ')}.`);
  return program;
}
