import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { Failure, report } from '../setup/report';
import { attempt } from '../setup/run';
import { npmProgram } from './npm-program';

export const buildFolder = join(packageRoot, 'build');

function cmakeJs(action: string, ...args: string[]): void {
  const project = ['--directory', packageRoot, '--out', buildFolder];
  const options = ['--generator', 'Ninja', '--config', 'Release', '--log-level', 'error'];
  if (!attempt(npmProgram('cmake-js', action, ...project, ...options, ...args))) {
    throw new Failure(`The ${action} step failed. The cause is above.`);
  }
}

export function configure(): void {
  // Left to itself, cmake-js never repeats this step, even after it failed or was interrupted.
  cmakeJs(
    'configure',
    '--CDCMAKE_EXPORT_COMPILE_COMMANDS=ON',
    '--CDCMAKE_MESSAGE_LOG_LEVEL=NOTICE',
  );
}

/** Builds these targets of a configured build, or with none, all of them. */
export function compile(targets: readonly string[]): void {
  report(`Building ${targets.join(', ') || 'everything'} in ${buildFolder}`);
  const chosen = targets.flatMap((target) => ['--target', target]);
  if (!attempt(['cmake', '--build', buildFolder, ...chosen]))
    throw new Failure('The build step failed. The cause is above.');
}

export function build(...targets: string[]): void {
  configure();
  compile(targets);
}
