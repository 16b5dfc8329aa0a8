/** An event that is a Qt signal when it is a public field of a wrapped class. */
export interface Signal<Args extends unknown[] = []> {
  /** Calls the TypeScript listeners now, and Qt's slots once JavaScript has returned. */
  emit(...args: Args): void;
  /** Adds a listener, and returns a function that removes it. */
  connect(listener: (...args: Args) => void): () => void;
  /** Removes a listener. */
  disconnect(listener: (...args: Args) => void): void;
}

/** What the adapter finds under `Symbol.for('qtnode.signal')`. */
export interface SignalState {
  /** Replaced rather than changed, so a listener may connect or disconnect during `emit`. */
  listeners: readonly ((...args: never) => void)[];
  /** Called for each new listener. */
  onConnect?: Set<() => void>;
}

class Emitter<Args extends unknown[]> implements Signal<Args> {
  readonly #state: SignalState = { listeners: [] };

  get [Symbol.for('qtnode.signal')](): SignalState {
    return this.#state;
  }

  emit(...args: Args): void {
    for (const listener of this.#state.listeners) (listener as (...args: Args) => void)(...args);
  }

  connect(listener: (...args: Args) => void): () => void {
    if (typeof listener !== 'function') throw new TypeError('connect expects a function');
    const state = this.#state;
    state.listeners = [...state.listeners, listener];
    state.onConnect?.forEach((tell) => tell());
    return () => this.disconnect(listener);
  }

  disconnect(listener: (...args: Args) => void): void {
    this.#state.listeners = this.#state.listeners.filter((other) => other !== listener);
  }

  /** Keeps signals out of their owner's JSON. */
  toJSON(): undefined {
    return undefined;
  }
}

/** Makes a signal. The labels of `Args` name the Qt signal's arguments. */
export function signal<Args extends unknown[] = []>(): Signal<Args> {
  return new Emitter<Args>();
}
