import { parseArguments, UsageError } from '../cli/arguments';
import { parseDefinition } from '../cli/build-options';

export interface DevOptions {
  buildFolder: string;
  target?: string;
  definitions: Record<string, string>;
  inspectorPort?: number;
  /** For the program. */
  args: string[];
}

const defaultPort = 9229;

function parsePort(text: string): number {
  const port = /^\d+$/.test(text) ? Number(text) : NaN;
  if (!(port <= 65535))
    throw new UsageError(`--inspect takes a port from 0 to 65535, but got '${text}'.`);
  return port;
}

export function parseDevOptions(all: string[]): DevOptions {
  const end = all.includes('--') ? all.indexOf('--') : all.length;
  // Node's parser has no option whose value may be left out.
  const own = all
    .slice(0, end)
    .map((arg) => (arg === '--inspect' ? `--inspect=${defaultPort}` : arg));
  const { values } = parseArguments(own, {
    inspect: { type: 'string' },
    target: { type: 'string' },
    'build-dir': { type: 'string', default: 'build-dev' },
    define: { type: 'string', short: 'D', multiple: true },
  });
  for (const name of ['build-dir', 'target'] as const)
    if (values[name] === '') throw new UsageError(`--${name} needs a value.`);
  return {
    buildFolder: values['build-dir'],
    target: values.target,
    definitions: Object.fromEntries((values.define ?? []).map(parseDefinition)),
    inspectorPort: values.inspect === undefined ? undefined : parsePort(values.inspect),
    args: all.slice(end + 1),
  };
}
