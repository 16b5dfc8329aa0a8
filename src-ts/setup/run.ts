import { spawnSync, type SpawnSyncOptions, type SpawnSyncReturns } from 'node:child_process';
import { Failure } from './report';

/** A program and its arguments. No shell ever sees them. */
export type Command = readonly string[];

type Options = Pick<SpawnSyncOptions, 'cwd' | 'env' | 'timeout'>;

function spawn([program, ...args]: Command, options: SpawnSyncOptions): SpawnSyncReturns<string> {
  const result = spawnSync(program, args, { ...options, encoding: 'utf8', maxBuffer: Infinity });
  const code = (result.error as NodeJS.ErrnoException | undefined)?.code;
  if (code === 'ENOENT') throw new Failure(`${program} was not found.`);
  if (code === 'ETIMEDOUT') {
    throw new Failure(`${program} did not finish in ${Number(options.timeout) / 1000} seconds.`);
  }
  if (result.error) throw new Failure(`${program} could not be run: ${result.error.message}`);
  return result;
}

function describeEnd(command: Command, { status, signal }: SpawnSyncReturns<string>): string {
  const end = signal ? `was ended by ${signal}` : `failed with exit code ${status}`;
  return `\`${command.join(' ')}\` ${end}.`;
}

/** Runs a command on the user's terminal, and tells whether it succeeded. */
export function attempt(command: Command, options: Options = {}): boolean {
  return spawn(command, { ...options, stdio: 'inherit' }).status === 0;
}

/** Runs a command on the user's terminal. It must succeed. */
export function run(command: Command, options: Options = {}): void {
  const result = spawn(command, { ...options, stdio: 'inherit' });
  if (result.status !== 0) throw new Failure(describeEnd(command, result));
}

/** Runs a command for its output, which is untranslated so that it can be parsed. */
export function capture(command: Command): SpawnSyncReturns<string> {
  return spawn(command, { env: { ...process.env, LC_ALL: 'C.UTF-8', LANGUAGE: '' } });
}

/** The standard output of a command that must succeed. */
export function outputOf(command: Command): string {
  const result = capture(command);
  if (result.status !== 0) throw new Failure(`${describeEnd(command, result)}\n${result.stderr}`);
  return result.stdout;
}
