import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { run } from '../setup/run';
import { setUp } from './set-up';

/** Builds and runs the benchmark, which takes the arguments. */
export function bench(args: string[]): void {
  setUp('bench');
  const hook = join(packageRoot, 'bin', 'typescript-hook.cjs');
  run([
    process.execPath,
    '--require',
    hook,
    join(packageRoot, 'tests', 'bench', 'run.ts'),
    ...args,
  ]);
}
