/**
 * Leads C++ virtuals to the methods of a script's class. C++ is told which those are, so that no
 * other virtual enters JavaScript.
 *
 * @module
 */
import { putWord } from '../bridge/memory';
import { pack, packVoid } from '../bridge/message';
import { writerOf } from '../codecs/codec';
import type { AnyFunction } from '../codecs/functions';
import { Mismatch } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { BoundTopic, Tag } from '../wire';
import { askBindings } from './ask';
import type { BoundClass } from './bound-class';
import { type BoundModule, modules } from './catalogue';
import type { CallbackDescription } from './description';
import { objectIn } from './objects';
import { keep } from './ownership';
import { parameterAt } from './parameters';
import { type BoundState, putName } from './state';

/** The virtuals that `object` has overrides of as its own properties. */
function overriddenBy(object: object, type: BoundClass): string[] {
  const { virtuals = {}, sealed } = type.description;
  for (const name of Object.keys(sealed))
    if (typeof Object.getOwnPropertyDescriptor(object, name)?.value === 'function')
      throw new TypeError(`a script cannot override ${type.name}.${name}: ${sealed[name]}`);
  return Object.getOwnPropertyNames(object).filter(
    (name) =>
      Object.hasOwn(virtuals, name) &&
      (type.module.types.callbacks[virtuals[name][0]].isProperty ||
        typeof Object.getOwnPropertyDescriptor(object, name)!.value === 'function'),
  );
}

/** The same for a prototype, and those between it and the bound class's. */
export function overridesIn(prototype: object, type: BoundClass): string[] {
  const names = new Set<string>();
  const end = type.prototype;
  for (
    let at: object | null = prototype;
    at && at !== end;
    at = Object.getPrototypeOf(at) as object | null
  )
    for (const name of overriddenBy(at, type)) names.add(name);
  return [...names];
}

const numbers = new Map<string, number>();

export function setOverrides(state: BoundState, names: string[]): void {
  const { type } = state;
  const key = `${type.id} ${names.join()}`;
  if (!numbers.has(key)) {
    const callbacks = names.flatMap((name) => type.description.virtuals![name]);
    const write = (): void => {
      putWord(Tag.List, callbacks.length);
      for (const callback of callbacks) putWord(Tag.Int, callback);
    };
    numbers.set(key, askBindings(BoundTopic.DefineOverrides, type.id, write) as number);
  }
  askBindings(BoundTopic.SetOverrides, numbers.get(key), () => putName(state));
}

/** A field may be an override too, as in `paintEvent = () => {}`. It is set after `super()`. */
export function lookAtFields(object: object, state: BoundState): void {
  if (overriddenBy(object, state.type).length > 0)
    setOverrides(state, overridesIn(object, state.type));
}

function callbackAt(id: number): [BoundModule, CallbackDescription] {
  const module = modules()[id >> 16];
  return [module, module.types.callbacks[id & 0xffff]];
}

function readArguments({ count }: CallbackDescription): unknown[] {
  const args: unknown[] = [];
  for (let i = 0; i < count; i++) args.push(readAny());
  return args;
}

const noResults = writerOf(() => putWord(Tag.List, 0));

function answer(id: number, holder: object, label: () => string, result: unknown): number {
  const [module, { results, hasResult }] = callbackAt(id);
  if (results.length === 0 || (!hasResult && result === undefined))
    return pack(noResults, undefined, '');
  const types = results.map((type) => parameterAt(module, type));
  const values = types.length === 1 ? [result] : (result as unknown[]);
  const write = (): void => {
    if (!Array.isArray(values) || values.length !== types.length)
      throw Mismatch.wrongType(`[${types.map(({ name }) => name).join(', ')}]`, result);
    putWord(Tag.List, types.length);
    types.forEach((type, i) => type.write(values[i]));
  };
  try {
    const start = pack(writerOf(write), undefined, undefined);
    types.forEach((type, i) => type.keeping && keep(holder, values[i], type.keeping, type));
    return start;
  } catch (error) {
    throw error instanceof Mismatch ? error.toError(`${label()}: the result`) : error;
  }
}

/** Answers Op.Override. */
export function runOverride(slot: number, id: number): number {
  const [, callback] = callbackAt(id);
  const args = readArguments(callback);
  const object = objectIn(slot) as Record<string, unknown> | undefined;
  if (!object) return packVoid();
  const member = object[callback.name];
  const isGetter = callback.isProperty && typeof member !== 'function';
  const result = isGetter ? member : Reflect.apply(member as AnyFunction, object, args);
  return answer(id, object, () => `${object.constructor.name}.${callback.name}`, result);
}

/** Answers Op.BoundFunction. */
export function runFunction(target: AnyFunction, id: number): number {
  const result = target(...readArguments(callbackAt(id)[1]));
  return answer(id, target, () => target.name || 'a function', result);
}
