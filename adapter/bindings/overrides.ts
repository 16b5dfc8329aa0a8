/**
 * Leads C++ virtuals to the methods of a script's class. C++ is told which those are, so that no
 * other virtual enters JavaScript.
 *
 * @module
 */
import { putWord } from '../bridge/memory';
import { BoundTopic, Tag } from '../wire';
import { askBindings } from './ask';
import type { BoundClass } from './bound-class';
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
