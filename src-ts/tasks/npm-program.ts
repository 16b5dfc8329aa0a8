import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import type { Command } from '../setup/run';

/** The command for a program from an npm package, run by the Node that runs the task. */
export function npmProgram(name: string, ...args: string[]): Command {
  return [process.execPath, join(packageRoot, 'node_modules', '.bin', name), ...args];
}
