/**
 * Follows an object that has `subscribe`, for as long as a watcher reads it.
 *
 * @module
 */
import { Atom, isWatching } from './atom';
import { isOwnedByLibrary } from './libraries';
import { isObject } from './reads';

interface Store {
  subscribe(listener: () => void, onError?: () => void): unknown;
}

const atoms = new WeakMap<object, StoreAtom>();

class StoreAtom extends Atom {
  #subscription: unknown;

  constructor(private readonly store: Store) {
    super();
    // Many stores call a new listener at once.
    let isSubscribed = false;
    const listener = (): void => void (isSubscribed && this.changed());
    // RxJS and xstate throw an error that a subscriber does not take. To zustand, a second
    // function would make the first a selector.
    const takesErrors = 'pipe' in store || 'getSnapshot' in store;
    try {
      this.#subscription = takesErrors
        ? store.subscribe(listener, listener)
        : store.subscribe(listener);
    } catch {
      // It has been closed, and the getter finds that out for itself.
    }
    isSubscribed = true;
  }

  override unwatched(): void {
    atoms.delete(this.store);
    const subscription = this.#subscription as { unsubscribe?(): void } | undefined;
    if (typeof subscription === 'function') (subscription as () => void)();
    else subscription?.unsubscribe?.();
  }
}

/** Subscribing to an RxJS observable that is no subject starts its work, such as a request. */
function isCold(value: object): boolean {
  return 'pipe' in value && 'lift' in value && !('next' in value);
}

/** For a value whose type says that `subscribe` takes a listener. */
export function readStore(value: unknown): void {
  if (!isWatching() || !isObject(value)) return;
  let atom = atoms.get(value);
  if (atom === undefined) {
    if (typeof (value as Store).subscribe !== 'function' || isCold(value)) return;
    if (isOwnedByLibrary(value)) return;
    atoms.set(value, (atom = new StoreAtom(value as Store)));
  }
  atom.read();
}

/** For a value with no type. A message broker's client has `subscribe` too, but no state to get. */
export function readPossibleStore(value: unknown): void {
  if (!isWatching() || !isObject(value) || !('subscribe' in value)) return;
  if (['getValue', 'getState', 'getSnapshot'].some((name) => name in value)) readStore(value);
}
