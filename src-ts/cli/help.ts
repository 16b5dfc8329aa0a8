import { commands } from './commands';

function table(rows: [term: string, meaning: string][]): string {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function usageOf(name: string): string {
  return `${name} ${commands[name].usage}`.trim();
}

/** What `qtnode --help` prints. */
export function overview(): string {
  return [
    'Usage: qtnode <command>',
    table(Object.entries(commands).map(([name, { summary }]) => [usageOf(name), summary])),
    "`qtnode <command> --help` lists a command's options, and `qtnode --version` gives the version.\n" +
      'The exit code is 1 after a failure and 2 for a wrong command line. `run` gives that of the program.',
  ].join('\n\n');
}

/** What `qtnode <name> --help` prints. */
export function helpFor(name: string): string {
  const { summary, options } = commands[name];
  const parts = [`Usage: qtnode ${usageOf(name)}`, `${summary}.`];
  return [...parts, ...(options ? [table(Object.entries(options))] : [])].join('\n\n');
}
