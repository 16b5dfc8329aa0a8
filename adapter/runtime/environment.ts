/**
 * Makes `process.env` a layer over the host's environment. Node's own would call `setenv`, which
 * changes the whole application and races with `getenv` on its other threads.
 *
 * @module
 */
import { builtin } from './builtin';

/** These are meant for a Node program that started the host, or that the host stands in for. */
const hiddenNames = [
  'NODE_OPTIONS',
  'NODE_CHANNEL_FD',
  'NODE_CHANNEL_SERIALIZATION_MODE',
  'NODE_UNIQUE_ID',
];

function layerOver(host: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  /** `undefined` marks a deleted name. */
  const changes = new Map<string, string | undefined>(hiddenNames.map((name) => [name, undefined]));

  function read(name: string | symbol): string | undefined {
    if (typeof name === 'symbol') return undefined;
    const value: unknown = changes.has(name) ? changes.get(name) : host[name];
    return typeof value === 'string' ? value : undefined;
  }

  function write(name: string | symbol, value: unknown): boolean {
    if (typeof name === 'symbol' || typeof value === 'symbol')
      throw new TypeError('Cannot convert a Symbol value to a string');
    // The system refuses such names, which Node passes over in silence.
    if (name !== '' && !name.includes('=')) changes.set(name, String(value));
    return true;
  }

  // `console.log` looks at a proxy's target, past the traps.
  const target = { [Symbol.for('nodejs.util.inspect.custom')]: () => ({ ...layer }) };
  const layer: NodeJS.ProcessEnv = new Proxy(target, {
    get: (_, name): unknown => read(name) ?? Reflect.get(target, name),
    has: (_, name) => read(name) !== undefined || name in target,
    set: (_, name, value) => write(name, value),
    defineProperty: (_, name, descriptor) =>
      'value' in descriptor && descriptor.configurable !== false && write(name, descriptor.value),
    deleteProperty(_, name) {
      if (typeof name === 'string') changes.set(name, undefined);
      return true;
    },
    ownKeys() {
      const names = new Set<string>();
      for (const name in host) names.add(name);
      for (const name of changes.keys()) names.add(name);
      return [...names].filter((name) => read(name) !== undefined);
    },
    getOwnPropertyDescriptor(_, name) {
      const value = read(name);
      if (value === undefined) return undefined;
      return { value, writable: true, enumerable: true, configurable: true };
    },
    preventExtensions: () => false,
  });
  return layer;
}

export function layerEnvironment(): void {
  process.env = layerOver(process.env);
  // Node 18 has none, and the later ones write past `process.env`.
  if (typeof process.loadEnvFile !== 'function') return;
  process.loadEnvFile = (path = '.env') => {
    const values = builtin('node:util').parseEnv(builtin('node:fs').readFileSync(path, 'utf8'));
    for (const [name, value] of Object.entries(values)) process.env[name] ??= value;
  };
}
