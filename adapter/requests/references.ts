/**
 * What QML does with a live reference.
 *
 * @module
 */
import { attachmentOf, valueOf } from '../bridge/handles';
import { takeText, takeWord } from '../bridge/memory';
import { pack } from '../bridge/message';
import { anyArguments, anyCodec } from '../codecs/any';
import type { Codec, Member } from '../codecs/codec';
import { type AnyFunction, boundTo, readArguments } from '../codecs/functions';
import { Typed } from '../codecs/interfaces';
import { propertyCodec, resultCodec, withLiveCallbacks } from '../codecs/live-values';
import { readValue } from '../codecs/mismatch';
import { opaqueCodec } from '../codecs/opaque';
import { bitOf, Stamp } from '../tracking/stamp';
import { Op, Reflection } from '../wire';
import { done, type Handlers } from './request';

type Target = Record<string, unknown>;

/** Listing each index of a longer array would make every read of it slow. */
const maxListedItems = 1000;

function takeArguments(label: string): unknown[] {
  return withLiveCallbacks(() => readArguments(anyArguments, label));
}

/**
 * The name in the request, and its type if that matters. An interface's methods and simple values
 * convert as they do in its struct.
 */
function takeMember(handle: number): Pick<Member, 'name'> & { codec?: Codec } {
  takeWord();
  const name = takeText();
  const attachment = attachmentOf(handle);
  const member = attachment instanceof Typed ? attachment.struct.member(name) : undefined;
  if (!member) return { name };
  const { isScalar, isFunction } = member.codec;
  return isScalar || isFunction ? member : { name: member.name };
}

const namesByPrototype = new WeakMap<object, string>();

function inheritedNames(prototype: object | null): string {
  if (prototype === null || prototype === Object.prototype) return '[]';
  if (!namesByPrototype.has(prototype)) {
    const further = JSON.parse(inheritedNames(Object.getPrototypeOf(prototype))) as string[];
    const names = new Set([...Object.getOwnPropertyNames(prototype), ...further]);
    namesByPrototype.set(prototype, JSON.stringify([...names]));
  }
  return namesByPrototype.get(prototype)!;
}

function labelOf(target: unknown): string {
  const { name } = target as AnyFunction;
  return (typeof name === 'string' && name) || 'function';
}

function textOf(target: unknown): string {
  const { toString } = target as object;
  return typeof toString === 'function' ? String(target) : Object.prototype.toString.call(target);
}

const reflections: Record<Reflection, (target: Target, handle: number) => number> = {
  [Reflection.Get](target, handle) {
    const { name, codec } = takeMember(handle);
    const value = target[name];
    if (!codec || value === undefined) return pack(propertyCodec, value, name);
    return pack(codec, boundTo(value, target), name);
  },

  [Reflection.Items]: (target) => pack(propertyCodec, target, ''),

  [Reflection.Set](target, handle) {
    const { name, codec } = takeMember(handle);
    target[name] = withLiveCallbacks(() => readValue(codec ?? anyCodec, name));
    Stamp.written(target, bitOf(name));
    return done();
  },

  [Reflection.Apply](target) {
    const label = labelOf(target);
    const [self, ...args] = takeArguments(label);
    const result: unknown = Reflect.apply(target as never, self, args);
    return pack(resultCodec, result, `${label}: the result`);
  },

  [Reflection.Construct](target) {
    const label = labelOf(target);
    return pack(resultCodec, Reflect.construct(target as never, takeArguments(label)), label);
  },

  [Reflection.Keys](target) {
    const isList =
      Array.isArray(target) || ArrayBuffer.isView(target) || typeof target === 'string';
    const isLong = isList && (target as unknown as unknown[]).length > maxListedItems;
    const keys = isLong ? [] : Object.keys(target);
    return pack(anyCodec, [inheritedNames(Object.getPrototypeOf(target)), ...keys], '');
  },

  [Reflection.Text]: (target) => pack(anyCodec, textOf(target), ''),

  [Reflection.Json]: (target) => pack(anyCodec, JSON.stringify(target), ''),

  [Reflection.Iterate](target) {
    const iterator = (target as Partial<Iterable<unknown>>)[Symbol.iterator]?.();
    if (!iterator) throw new TypeError(`${textOf(target).slice(0, 60)} is not iterable`);
    return pack(opaqueCodec, iterator, '');
  },

  [Reflection.Copy](target, handle) {
    const { struct } = attachmentOf<Typed>(handle);
    return pack(struct, target, struct.name);
  },
};

export const referenceRequests: Handlers = {
  [Op.Reflect]: (handle, what: Reflection) => reflections[what](valueOf(handle) as Target, handle),
};
