/**
 * Keeps a script's object while Qt holds it, so that a child is never collected and a subclass keeps
 * its state.
 *
 * Qt tells nobody when an object gets an owner. But that can only follow a call that the object is
 * in. So each use pins the object, and a review after the script lets go of those that are free.
 *
 * @module
 */
import { report } from '../bridge/log';
import { BoundTopic, Standing } from '../wire';
import { askBindings } from './ask';
import type { Keeping } from './description';
import { type BoundState, ownStateOf, putNames } from './state';

const pinned = new Set<BoundState>();
let used: BoundState[] = [];

/** Keeps an object for all that point at it, until it is emptied. */
interface Hold {
  object: object | undefined;
}

const holds = new WeakMap<object, Hold>();
/** What each object points at in C++, by the parameter that is replaced, or by the hold itself. */
const kept = new WeakMap<object, Map<object, Hold>>();

/** Called before the review of an object whose constructor has run. */
export const whenFresh = {} as { look(object: object, state: BoundState): void };

function dropFromKeepers(object: object): void {
  const hold = holds.get(object);
  if (hold) hold.object = undefined;
  holds.delete(object);
}

function unpin(state: BoundState): void {
  state.pinned = undefined;
  pinned.delete(state);
}

/** The object has been deleted. */
export function letGo(state: BoundState): void {
  const object = state.pinned ?? state.object?.deref();
  if (object) {
    dropFromKeepers(object);
    kept.delete(object);
  }
  unpin(state);
  state.isReviewed = false;
  state.isReady = true;
}

function review(): void {
  const states = used.filter((state) => pinned.has(state));
  used = [];
  if (states.length === 0) return;
  for (const state of states) {
    try {
      if (state.isFresh) whenFresh.look(state.pinned!, state);
    } catch (error) {
      report(error);
    }
    state.isFresh = false;
  }
  const standings = askBindings(BoundTopic.Review, 0, () => putNames(states)) as Standing[];
  states.forEach((state, i) => {
    state.isReady = false;
    if (standings[i] === Standing.Gone) return letGo(state);
    if (standings[i] === Standing.Owned && state.isWatched) dropFromKeepers(state.pinned!);
    if (standings[i] === Standing.Free || !state.isWatched) unpin(state);
  });
}

/** Notes the use of an object that is not ready. */
export function pin(object: object, state: BoundState): void {
  state.isReady = true;
  if (!state.isReviewed) return;
  state.pinned = object;
  pinned.add(state);
  if (used.push(state) === 1) queueMicrotask(review);
}

/** From now on, the object is kept while Qt holds it. */
export function startReviewing(object: object, state: BoundState): void {
  const isPinned = state.isReviewed && state.isReady;
  state.isReviewed = true;
  if (!isPinned) pin(object, state);
}

/** Has `holder` keep what it has been passed. `parameter` tells what a later call replaces. */
export function keep(holder: object, value: unknown, keeping: Keeping, parameter: object): void {
  const object = value as object;
  const state = ownStateOf(value);
  const needsKeeping = state && (state.isReviewed || state.type.description.kind === 'value');
  if (keeping === 'drop' || !needsKeeping)
    return void kept.get(holder)?.delete(keeping === 'replace' ? parameter : holds.get(object)!);
  const hold = holds.get(object) ?? { object };
  const entries = kept.get(holder) ?? new Map<object, Hold>();
  holds.set(object, hold);
  kept.set(holder, entries.set(keeping === 'replace' ? parameter : hold, hold));
  // At each power of two, so that a scene through which items pass does not grow.
  if (entries.size >= 16 && (entries.size & (entries.size - 1)) === 0)
    for (const [key, other] of entries) if (!other.object) entries.delete(key);
}
