import { ints, putWord, reserve } from '../bridge/memory';
import { Tag } from '../wire';
import type { BoundClass } from './bound-class';

/** What stands behind an object of a bound class. It leads back to that only while it is pinned. */
export class BoundState {
  /** False while the next use has to be noted. */
  isReady = true;
  /** Whether it may be the script's, and so must be kept while Qt holds it. */
  isReviewed = false;
  /** Whether C++ tells of its end. */
  isWatched = false;
  /** Whether its fields, which may be overrides, have yet to be looked at. */
  isFresh = false;
  /** The object, if its slot may cross again. */
  object: WeakRef<object> | undefined = undefined;
  /** The object, while it must not be collected. */
  pinned: object | undefined = undefined;
  /** The bytes of a light value, whose slot is minus their number of words, and whose serial is its class id. */
  halfWords: number[] | undefined = undefined;

  constructor(
    public type: BoundClass,
    public slot: number,
    public serial: number,
  ) {}
}

/** A key, since V8 would learn a private field's place only once for all classes. */
export const stateKey = Symbol('qtnode');

export interface Stated {
  [stateKey]?: BoundState;
}

/** Undefined also for a Qt object that no bound member has been used with. */
export function ownStateOf(value: unknown): BoundState | undefined {
  const isStated = typeof value === 'object' && value !== null && Object.hasOwn(value, stateKey);
  return isStated ? (value as Stated)[stateKey] : undefined;
}

export function putName(state: BoundState): void {
  putWord(Tag.Bound, state.slot);
  putWord(state.serial, 0);
  putLight(state);
}

export function putLight({ halfWords }: BoundState): void {
  if (halfWords) ints.set(halfWords, reserve(halfWords.length / 2) * 2);
}

/** Takes a light value's bytes from the word `at` on. */
export function takeLight(halfWords: number[], at: number): void {
  for (let i = 0; i < halfWords.length; i++) halfWords[i] = ints[at * 2 + i];
}

export function putNames(states: readonly BoundState[]): void {
  putWord(Tag.List, states.length);
  for (const state of states) putName(state);
}
