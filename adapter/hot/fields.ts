/**
 * The fields of rewritten classes, which outlive the version of the class that made them.
 *
 * @module
 */
import { initialiserOf } from './protocol';

type Owner = Record<string, unknown>;

/** For each stable name, the values by object. They stay out of spread, JSON and `Object.freeze`. */
const stores = new Map<string, WeakMap<object, unknown>>();

function firstValue(owner: Owner, initialiser: string): unknown {
  return (owner[initialiser] as (() => unknown) | undefined)?.call(owner);
}

/** An object that is older than the field gets its first value when that is first read. */
export function definePrivateField(prototype: object, name: string): void {
  const store = stores.get(name) ?? new WeakMap<object, unknown>();
  stores.set(name, store);
  Object.defineProperty(prototype, name, {
    get(this: Owner): unknown {
      const value = store.get(this);
      // A library that binds all methods reads the prototype itself.
      if (value !== undefined || store.has(this) || this === prototype) return value;
      store.set(this, firstValue(this, initialiserOf(name)));
      return store.get(this);
    },
    set(this: Owner, value: unknown) {
      store.set(this, value);
    },
  });
}

/** Gives the objects of an old prototype a field, as each first uses it. */
export function defineLateField(prototype: object, name: string, initialiser: string): void {
  function settle(owner: Owner): Owner {
    const value = firstValue(owner, initialiser);
    Object.defineProperty(owner, name, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
    return owner;
  }
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Owner): unknown {
      return this === prototype ? undefined : settle(this)[name];
    },
    set(this: Owner, value: unknown) {
      settle(this)[name] = value;
    },
  });
}

type Callable = (...args: unknown[]) => unknown;

/**
 * The value of a field that is written as a function, which the owner's method `maker` returns. It
 * keeps its identity, for the sake of `off(this.listener)`, and always runs the latest code.
 */
export function followingFunction(owner: Owner, maker: string, name: string): Callable {
  let make = owner[maker] as () => Callable;
  let target = make.call(owner);
  function follower(this: unknown, ...args: unknown[]): unknown {
    if (owner[maker] !== make) target = (make = owner[maker] as typeof make).call(owner);
    return Reflect.apply(target, this, args);
  }
  return Object.defineProperties(follower, {
    name: { value: name },
    length: { value: target.length },
  });
}
