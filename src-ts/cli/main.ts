import { reportError } from '../setup/report';
import { UsageError } from './arguments';
import { commands } from './commands';
import { helpFor, overview } from './help';
import { manifest } from './manifest';

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';
const isCommand = (name: string): boolean => Object.hasOwn(commands, name);

async function dispatch(name: string, args: string[]): Promise<void> {
  if (name === 'help' && args.length > 0) return dispatch(args[0], ['--help']);
  if (name === 'help' || isHelp(name)) return console.log(overview());
  if (name === '--version' || name === '-v') return console.log(manifest.version);
  if (!isCommand(name)) {
    const problem = name ? `Unknown command '${name}'` : 'Name a command';
    throw new UsageError(`${problem}. The commands are ${Object.keys(commands).join(', ')}.`);
  }
  // What follows `--` belongs to the user's program.
  const own = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (own.some(isHelp)) return console.log(helpFor(name));
  await commands[name].run(args);
}

/** Runs the `qtnode` command. */
export async function main([name = '', ...args]: string[]): Promise<void> {
  try {
    await dispatch(name, args);
  } catch (error) {
    reportError(error);
    const isUsage = error instanceof UsageError;
    if (isUsage) console.error(`See \`qtnode ${isCommand(name) ? `${name} ` : ''}--help\`.`);
    process.exitCode = isUsage ? 2 : 1;
  }
}
