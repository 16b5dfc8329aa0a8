import { putWord } from '../bridge/memory';
import { Tag } from '../wire';
import type { BoundClass } from './bound-class';

/** What stands behind an object of a bound class. It must not lead back to that object. */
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

export function putName({ slot, serial }: BoundState): void {
  putWord(Tag.Bound, slot);
  putWord(serial, 0);
}

export function putNames(states: readonly BoundState[]): void {
  putWord(Tag.List, states.length);
  for (const state of states) putName(state);
}
