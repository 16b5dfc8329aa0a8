import type { Codec } from '../codecs/codec';

/** What the bindings add to the rest of the adapter, which they are built on. */
export interface BoundClasses {
  /** The prototype of the objects of a bound class. */
  prototypeOf(classId: number): object;
  /** A Qt object is about to cross, after which it may have another owner. */
  touch(proxy: object): void;
  /** A script has become the owner of a Qt object. */
  adopt(proxy: object): void;
  /** A Qt object has turned out to be of a more derived class. */
  regrow(proxy: object): void;
  /** Writes an object that is of a bound class and no QObject. Returns false for any other. */
  write(value: object): boolean;
  /** For a type that C++ has described as bound. */
  codecOf(className: string, plain: Codec | undefined): Codec;
  /** These three give undefined for a value that they know nothing of. */
  isDisposed(value: unknown): boolean | undefined;
  dispose(value: unknown): true | undefined;
  deferredMethods(value: unknown): Map<string, (...args: unknown[]) => unknown> | undefined;
  /** A script has read a key, or a whole enum, of the Qt namespace. */
  noteQtEnum(name: string): void;
  /** What `qtnode/<name>` exports. Throws if there is no such module. */
  module(name: string): object;
}

/** Empty in a program that has no bindings. */
export const bound: { classes?: BoundClasses } = {};

const specifiers = /^qtnode\/(\w+)$/;

export function isBoundSpecifier(specifier: string): boolean {
  return specifiers.test(specifier);
}

export function boundModule(name: string): object {
  if (bound.classes) return bound.classes.module(name);
  const message = `qtnode/${name} is not bound in this program. See qtnode_add_bindings`;
  throw Object.assign(new Error(message), { code: 'ERR_MODULE_NOT_FOUND' });
}

export function importBound(specifier: string): object {
  return boundModule(specifiers.exec(specifier)![1]);
}
