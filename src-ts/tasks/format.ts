import { packageRoot } from '../setup/package-root';
import { clangFormat } from '../setup/requirements';
import { attempt } from '../setup/run';
import { ensureSystemPackages } from '../setup/system-packages';
import { runChecks } from './checks';
import { npmProgram } from './npm-program';
import { sourceFiles } from './source-files';
import { systemProgram } from './system-program';

export function runPrettier(...options: string[]): boolean {
  return attempt(npmProgram('prettier', ...options, '.'), { cwd: packageRoot });
}

export function runClangFormat(...options: string[]): boolean {
  const files = sourceFiles('.cpp', '.h');
  // Given no file, clang-format would wait for standard input.
  return files.length === 0 || attempt([systemProgram(clangFormat), ...options, ...files]);
}

/** Formats every source file in place. */
export async function format(): Promise<void> {
  ensureSystemPackages(['format']);
  await runChecks({
    Prettier: () => runPrettier('--write', '--list-different'),
    'clang-format': () => runClangFormat('-i'),
  });
}
