/**
 * Knows which objects belong to wrapped classes, and gives each a lasting id, by which C++ finds
 * its wrapper.
 *
 * @module
 */
import { peekTag } from '../bridge/memory';
import { lend } from '../bridge/message';
import type { Codec, Member } from '../codecs/codec';
import { Cost, trial } from '../codecs/fit';
import { Mismatch } from '../codecs/mismatch';
import { namedCodecs } from '../codecs/named';
import { isReferenceNext, readAny } from '../codecs/read-any';
import { Tag } from '../wire';

export interface ClassIdentity {
  readonly name: string;
  readonly key: number;
  /** The key of its base in C++. */
  readonly base: number | undefined;
  /** Missing when a package keeps the constructor to itself. Any object is accepted then. */
  readonly prototype: object | undefined;
  /** Whether an object that lacks the prototype belongs to the class all the same. */
  readonly admits?: (value: object) => boolean;
}

/** One of an object's wrappers. */
interface View {
  key: number;
  id: number;
}

const identities: ClassIdentity[] = [];
const classKeys = new WeakMap<object, number>();
const objectIds = new WeakMap<object, number>();
/**
 * TypeScript may know one object by types that are unrelated in C++, such as `Box<string>` and
 * `Box<unknown>`. It then has a wrapper for each. Most objects have no entry here.
 */
let views: WeakMap<object, View[]> | undefined;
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

/** Whether a wrapper of the first class can stand for the second in C++. */
function derives(key: number | undefined, base: number): boolean {
  while (key !== undefined && key !== base) key = identities[key].base;
  return key !== undefined;
}

/** The most derived class of the object that is wrapped. */
function ownClassOf(value: object): number | undefined {
  let key: number | undefined;
  let prototype: object | null = value;
  while (key === undefined && (prototype = Object.getPrototypeOf(prototype)))
    key = classKeys.get(prototype);
  return key;
}

export function isWrapped(value: object): boolean {
  return ownClassOf(value) !== undefined;
}

function viewOf(value: object, own: number | undefined, declared: number | undefined): View {
  let known = (views ??= new WeakMap()).get(value);
  if (!known) {
    const id = objectIds.get(value);
    views.set(value, (known = id === undefined || own === undefined ? [] : [{ key: own, id }]));
  }
  const found = known.find(({ key }: View) => declared === undefined || derives(key, declared));
  if (found) return found;
  const key = declared === undefined || derives(own, declared) ? own! : declared;
  known.push({ key, id: known.length === 0 ? objectIdOf(value) : --lastObjectId });
  return known.at(-1)!;
}

/** Writes an object as the most derived class that is wrapped. Returns false if there is none. */
export function lendInstance(value: object, declared?: number): boolean {
  const own = ownClassOf(value);
  if (own === undefined && declared === undefined) return false;
  if (!views?.has(value) && (declared === undefined || derives(own, declared))) {
    lend(Tag.Instance, value, undefined, own, objectIdOf(value));
  } else {
    const { key, id } = viewOf(value, own, declared);
    lend(Tag.Instance, value, undefined, key, id);
  }
  return true;
}

export function instanceCodec(type: ClassIdentity, members: () => Member[]): Codec {
  const { name, key, prototype } = (identities[type.key] = type);
  function is(value: unknown): value is object {
    if (typeof value !== 'object' || value === null) return false;
    if (!prototype || Object.prototype.isPrototypeOf.call(prototype, value)) return true;
    return !!type.admits?.(value);
  }
  function check(value: unknown): object {
    if (!is(value)) throw Mismatch.wrongType(name, value);
    // Only the name is left to tell a class whose constructor is out of reach.
    if (trial.isOn && !prototype && value.constructor?.name !== name) trial.cost += Cost.Conversion;
    else if (trial.isOn && prototype && Object.getPrototypeOf(value) !== prototype)
      trial.cost += Cost.Disguise;
    return value;
  }
  return {
    name,
    isInstance: true,
    members,
    is,
    isNext: () => isReferenceNext() || (!prototype && peekTag() === Tag.Map),
    write: (value) => void lendInstance(check(value), key),
    read: () => check(readAny()),
  };
}

/** For `Base & { more }`, which is a `Base` to C++, and whose wrapper has the further members. */
export function refinedCodec(base: number, subclass: number): Codec {
  const codec = namedCodecs[base];
  return {
    ...codec,
    write(value) {
      if (!codec.is!(value)) throw Mismatch.wrongType(codec.name, value);
      const own = ownClassOf(value as object);
      lendInstance(value as object, own !== base && derives(own, base) ? own : subclass);
    },
  };
}
