/**
 * Moves objects to new code. Each version of a class keeps its constructor and its place in the
 * hierarchy, so `super` in code that is still running means what it did. Its members are replaced.
 *
 * @module
 */
import { services } from '../api/services';
import type { Admission } from '../wrappers/loader';
import type { Constructor } from '../wrappers/module';
import { defineLateField, definePrivateField } from './fields';
import { type ClassFacts, isStableName } from './protocol';

export interface ClassVersion extends ClassFacts {
  type: Constructor;
}

/** The key of the class to which each prototype belongs. */
const keys = new WeakMap<object, string>();
const staticGetters = new WeakMap<object, string[]>();
/** Every getter reads this, so that new code can make all of them run again. */
const code = { version: 0 };

export const admitOtherVersions: Admission = (prototype) => (value) => {
  const key = keys.get(prototype);
  if (key === undefined) return false;
  for (let next: object | null = value; (next = Object.getPrototypeOf(next));)
    if (keys.get(next) === key) return true;
  return false;
};

function hasInstance(this: Constructor, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  return Object(value) === value && admitOtherVersions(this.prototype)(value as object);
}

function gettersOf(owner: object): [string, PropertyDescriptor][] {
  return Object.entries(Object.getOwnPropertyDescriptors(owner)).filter(([, { get }]) => get);
}

/** The statics of an old version become accessors too, so a look at the class no longer tells. */
export function isStaticGetter(type: object | null, name: string): boolean {
  if (!type) return false;
  return (
    staticGetters.get(type)?.includes(name) || isStaticGetter(Object.getPrototypeOf(type), name)
  );
}

/** Readies a class as it is defined, before anything can make an object of it. */
export function prepareClass({ type, key, privates }: ClassVersion): void {
  const prototype = type.prototype as object;
  const { read } = services()!;
  keys.set(prototype, key);
  staticGetters.set(
    type,
    gettersOf(type).map(([name]) => name),
  );
  if (type[Symbol.hasInstance] === Function.prototype[Symbol.hasInstance])
    Object.defineProperty(type, Symbol.hasInstance, { value: hasInstance, configurable: true });
  for (const [owner, [name, { get }]] of [type, prototype].flatMap((side) =>
    gettersOf(side).map((getter) => [side, getter] as const),
  ))
    Object.defineProperty(owner, name, {
      get(): unknown {
        read(code, 'version');
        return get!.call(this);
      },
    });
  for (const name of privates) definePrivateField(prototype, name);
}

function replaceMembers(old: object, latest: object): void {
  // Closures of the old code may still call a private method that the new code lacks.
  for (const name of Reflect.ownKeys(old))
    if (typeof name === 'symbol' || !isStableName(name)) Reflect.deleteProperty(old, name);
  // This passes over private fields that both have, whose accessors are fixed and do the same.
  for (const name of Reflect.ownKeys(latest))
    Reflect.defineProperty(old, name, Reflect.getOwnPropertyDescriptor(latest, name)!);
}

function forwardStatics(old: Constructor, latest: Constructor): void {
  for (const name of Reflect.ownKeys(latest)) {
    if (name === 'prototype' || name === 'name' || name === 'length') continue;
    Reflect.defineProperty(old, name, {
      configurable: true,
      get: (): unknown => Reflect.get(latest, name),
      set: (value: unknown) => void Reflect.set(latest, name, value),
    });
  }
}

/** Makes the objects of `old`, and the code that still names it, use `latest`. */
export function updateClass(old: ClassVersion, latest: ClassVersion): void {
  const prototype = old.type.prototype as object;
  replaceMembers(prototype, latest.type.prototype);
  forwardStatics(old.type, latest.type);
  for (const [name, initialiser] of latest.publics) {
    if (old.publics.some(([known]) => known === name)) continue;
    defineLateField(prototype, name, initialiser);
  }
}

export function evaluateGettersAgain(): void {
  services()!.notify(code, 'version');
}
