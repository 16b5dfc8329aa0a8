import { types } from 'node:util';
import { isPlainObject } from '../codecs/containers';
import { unwrap } from './containers';

/** A copy of the containers in `value`, with no proxy left at any depth. */
function withoutProxies(value: unknown, copies: Map<unknown, unknown>): unknown {
  const source = unwrap(value);
  if (copies.has(source)) return copies.get(source);
  const copyOf = (part: unknown): unknown => withoutProxies(part, copies);
  const begin = <T>(copy: T): T => (copies.set(source, copy), copy);

  if (types.isMap(source)) {
    const copy = begin(new Map());
    source.forEach((item, key) => copy.set(copyOf(key), copyOf(item)));
    return copy;
  }
  if (types.isSet(source)) {
    const copy = begin(new Set());
    source.forEach((item) => copy.add(copyOf(item)));
    return copy;
  }
  // structuredClone keeps only the own fields of an ordinary instance, as it does of a plain object.
  const isOrdinary = Object.prototype.toString.call(source) === '[object Object]';
  if (!Array.isArray(source) && !isPlainObject(source) && !isOrdinary) return source;
  const copy = begin(Array.isArray(source) ? new Array(source.length) : {});
  for (const [key, item] of Object.entries(source as object))
    Object.defineProperty(copy, key, { value: copyOf(item), enumerable: true });
  return copy;
}

/** V8 refuses to clone a proxy, so this gives it a second try without them. */
export function teachStructuredClone(): void {
  const clone = globalThis.structuredClone;
  globalThis.structuredClone = function structuredClone(value, options) {
    try {
      return clone(value, options);
    } catch (error) {
      if ((error as Error | undefined)?.name !== 'DataCloneError') throw error;
      return clone(withoutProxies(value, new Map()) as typeof value, options);
    }
  };
}
