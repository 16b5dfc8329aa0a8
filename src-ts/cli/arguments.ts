import { parseArgs, type ParseArgsConfig } from 'node:util';
import { Failure } from '../setup/report';

/** A command line that makes no sense, as opposed to work that has failed. */
export class UsageError extends Failure {}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<
  typeof parseArgs<{ args: string[]; options: T; allowPositionals: true }>
>;

/** Runs a parser of arguments, and turns its complaint into a UsageError. */
function asUsage<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    // What follows the first sentence is Node's advice, which suits few of the commands.
    throw new UsageError(`${(error as Error).message.split(/\.(?:\s|$)/)[0]}.`);
  }
}

/** Reads a command's options, and at most `limit` other arguments. Throws UsageError. */
export function parseArguments<T extends Options>(
  args: string[],
  options: T,
  limit = 0,
): Parsed<T> {
  const parsed = asUsage(() => parseArgs({ args, options, allowPositionals: true }));
  const extra = parsed.positionals.slice(limit);
  if (extra.length > 0) throw new UsageError(`Unexpected argument '${extra[0]}'.`);
  return parsed;
}
