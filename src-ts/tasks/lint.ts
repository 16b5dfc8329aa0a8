import { packageRoot } from '../setup/package-root';
import { attempt } from '../setup/run';
import { setUp } from './set-up';
import { build } from './build';
import { runChecks } from './checks';
import { runClangTidy } from './clang-tidy';
import { runClangFormat, runPrettier } from './format';
import { npmProgram } from './npm-program';
import { runQmllint } from './qmllint';

/** Runs every linter, the quick ones first. */
export async function lint(): Promise<void> {
  setUp('lint');
  const inPackage = { cwd: packageRoot };
  await runChecks({
    Prettier: () => runPrettier('--check'),
    ESLint: () => attempt(npmProgram('eslint', '--max-warnings=0', '.'), inPackage),
    tsc: () => attempt(npmProgram('tsc', '-p', '.'), inPackage),
    'clang-format': () => runClangFormat('--dry-run', '-Werror'),
    // The rest read generated declarations, headers and QML modules.
    build: () => {
      build();
      return true;
    },
    'tsc, scripts': () => attempt(npmProgram('tsc', '-p', 'examples/workbench/scripts'), inPackage),
    'tsc, plotter': () => attempt(npmProgram('tsc', '-p', 'examples/plotter'), inPackage),
    'tsc, bricks': () => attempt(npmProgram('tsc', '-p', 'examples/bricks'), inPackage),
    'tsc, sql-driver': () => attempt(npmProgram('tsc', '-p', 'examples/sql-driver'), inPackage),
    qmllint: runQmllint,
    'clang-tidy': runClangTidy,
  });
}
