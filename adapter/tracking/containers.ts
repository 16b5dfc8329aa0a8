/**
 * Tracks changes made in place. A container is one atom, since it crosses as one value.
 *
 * Arrays and plain objects need a proxy. Maps, sets and dates change only through methods, so they
 * get a prototype that reports those, and stay themselves. Instances of other classes are left
 * alone, because a proxy would break their `#private` and native parts.
 *
 * @module
 */
import { Atom, isWatching } from './atom';

type Method = (this: object, ...args: unknown[]) => unknown;

const atoms = new WeakMap<object, Atom>();
const proxies = new WeakMap<object, object>();
const targets = new WeakMap<object, object>();

function read(container: object): void {
  if (!isWatching()) return;
  let atom = atoms.get(container);
  if (atom === undefined) atoms.set(container, (atom = new Atom()));
  atom.read();
}

function changed(container: object): void {
  atoms.get(container)?.changed();
}

export function unwrap<T>(value: T): T {
  return typeof value === 'object' && value !== null ? ((targets.get(value) as T) ?? value) : value;
}

let onFirstObserved: (target: object) => void = () => {};

/** Sets the one listener that hears when an array or a plain object gets its proxy. */
export function hearFirstObserved(listener: (target: object) => void): void {
  onFirstObserved = listener;
}

/** Whether tracked code can have the value, and so change it in a way that is heard. */
export function isObserved(value: object): boolean {
  return proxies.has(value) || targets.has(value);
}

/** Array searches, made to find an item whether they are given it or its proxy. */
const searches = new Map<unknown, Method>(
  (
    [Array.prototype.includes, Array.prototype.indexOf, Array.prototype.lastIndexOf] as Method[]
  ).map((search) => [
    search,
    function (item, ...rest) {
      return search.call(this, observe(item), ...rest);
    },
  ]),
);

const handler: ProxyHandler<object> = {
  get(target, key, receiver) {
    read(target);
    const value: unknown = Reflect.get(target, key, receiver);
    if (typeof value === 'function') return searches.get(value) ?? value;
    const tracked = observe(value);
    if (tracked === value) return value;
    // A proxy must return a constant property as it is.
    const property = Reflect.getOwnPropertyDescriptor(target, key);
    return property === undefined || (!property.configurable && property.writable === false)
      ? value
      : tracked;
  },
  set(target, key, value, receiver) {
    const property = Reflect.getOwnPropertyDescriptor(target, key);
    // Setters, new keys and heirs take the long way, which ends in `defineProperty`.
    if (!property?.writable || unwrap(receiver) !== target)
      return Reflect.set(target, key, unwrap(value), receiver);
    if (Object.is(unwrap(property.value), unwrap(value))) return true;
    changed(target);
    return Reflect.set(target, key, unwrap(value));
  },
  defineProperty(target, key, property) {
    changed(target);
    return Reflect.defineProperty(target, key, property);
  },
  deleteProperty(target, key) {
    changed(target);
    return Reflect.deleteProperty(target, key);
  },
};

/** The form in which a collection holds a key: as it is, or as its proxy. */
function storedKey(has: Method, collection: object, key: unknown): unknown {
  const proxy = typeof key === 'object' && key !== null ? proxies.get(unwrap(key)) : undefined;
  return proxy !== undefined && has.call(collection, proxy) ? proxy : unwrap(key);
}

function* observeEach(items: Iterable<unknown>, pairs: boolean): Generator<unknown> {
  for (const item of items) yield pairs ? (item as unknown[]).map(observe) : observe(item);
}

/** A prototype whose methods are `base`'s, as `adapt` rewrites them. */
function derive(base: object, adapt: (name: string, method: Method) => Method | undefined): object {
  const prototype = Object.create(base);
  for (const key of Reflect.ownKeys(base)) {
    const { value: method } = Object.getOwnPropertyDescriptor(base, key)!;
    const value = typeof method === 'function' && adapt(method.name, method);
    if (value) Object.defineProperty(prototype, key, { value, writable: true, configurable: true });
  }
  return prototype;
}

function deriveCollection(base: Map<unknown, unknown> | Set<unknown>): object {
  return derive(base, (name, method) => {
    if (['get', 'has', 'set', 'add', 'delete', 'clear'].includes(name)) {
      const changes = name !== 'get' && name !== 'has';
      return function (key, value) {
        (changes ? changed : read)(this);
        return observe(method.call(this, storedKey(base.has, this, key), unwrap(value)));
      };
    }
    if (['keys', 'values', 'entries'].includes(name)) {
      return function () {
        read(this);
        return observeEach(method.call(this) as Iterable<unknown>, name === 'entries');
      };
    }
    if (name !== 'forEach') return undefined;
    return function (visit, self) {
      read(this);
      method.call(this, (value: unknown, key: unknown) =>
        (visit as Method).call(self as object, observe(value), observe(key), this),
      );
    };
  });
}

const trackedDate = derive(Date.prototype, (name, method) =>
  name.startsWith('set')
    ? function (...args) {
        changed(this);
        return method.apply(this, args);
      }
    : undefined,
);

const trackedPrototypes = new Map<unknown, object>([
  [Map.prototype, deriveCollection(Map.prototype)],
  [Set.prototype, deriveCollection(Set.prototype)],
  [Date.prototype, trackedDate],
]);
for (const tracked of [...trackedPrototypes.values()]) trackedPrototypes.set(tracked, tracked);

/** The value as tracked code should see it. Getting a container counts as reading it. */
export function observe<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  const target = unwrap(value) as object;
  let proxy = proxies.get(target);
  if (proxy === undefined) {
    const prototype: unknown = Object.getPrototypeOf(target);
    const tracked = trackedPrototypes.get(prototype);
    if (tracked !== undefined) {
      if (tracked !== prototype) Reflect.setPrototypeOf(target, tracked);
      read(target);
      return value;
    }
    const isPlain =
      prototype === Array.prototype || prototype === Object.prototype || prototype === null;
    if (!isPlain || Object.isFrozen(target) || Symbol.toStringTag in target) return value;
    proxy = new Proxy(target, handler);
    proxies.set(target, proxy);
    targets.set(proxy, target);
    onFirstObserved(target);
  }
  read(target);
  return proxy as T;
}
