/**
 * Knows which objects belong to wrapped classes, and gives each a lasting id, by which C++ finds
 * its one wrapper.
 *
 * @module
 */
import { lend } from '../bridge/message';
import type { Codec, Member } from '../codecs/codec';
import { Mismatch } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { Tag } from '../wire';

export interface ClassIdentity {
  readonly name: string;
  readonly key: number;
  /** Missing when a package keeps the constructor to itself. Any object is accepted then. */
  readonly prototype: object | undefined;
  /** Whether an object that lacks the prototype belongs to the class all the same. */
  readonly admits?: (value: object) => boolean;
}

const classKeys = new WeakMap<object, number>();
const objectIds = new WeakMap<object, number>();
// C++ counts its own receivers upwards.
let lastObjectId = 0;

export function objectIdOf(instance: object): number {
  let id = objectIds.get(instance);
  if (id === undefined) objectIds.set(instance, (id = --lastObjectId));
  return id;
}

export function registerClass({ prototype, key }: ClassIdentity): void {
  if (prototype && !classKeys.has(prototype)) classKeys.set(prototype, key);
}

/** Writes an object as the most derived class that is wrapped. Returns false if there is none. */
export function lendInstance(value: object, declared?: ClassIdentity): boolean {
  let key: number | undefined;
  let prototype: object | null = value;
  while (key === undefined && (prototype = Object.getPrototypeOf(prototype)))
    key = prototype === declared?.prototype ? declared.key : classKeys.get(prototype);
  key ??= declared?.key;
  if (key !== undefined) lend(Tag.Instance, value, undefined, key, objectIdOf(value));
  return key !== undefined;
}

export function instanceCodec(type: ClassIdentity, members: () => Member[]): Codec {
  const { name, prototype } = type;
  function check(value: unknown): object {
    const isObject = typeof value === 'object' && value !== null;
    if (isObject && (!prototype || Object.prototype.isPrototypeOf.call(prototype, value)))
      return value;
    if (isObject && type.admits?.(value)) return value;
    throw Mismatch.wrongType(name, value);
  }
  return {
    name,
    isInstance: true,
    members,
    write: (value) => void lendInstance(check(value), type),
    read: () => check(readAny()),
  };
}
