/**
 * What a program imports as `qtnode`. It has no dependencies and works in plain Node too, so
 * wrapped classes can be unit-tested without Qt.
 *
 * @module
 */

/** A whole number of 32 bits: `int` in C++ and QML. Any `number` can be assigned to it. */
export type Int = number & { readonly 'qtnode.Int'?: never };

/**
 * A value that crosses by reference, as a `qtnode::Object`, whatever its type. QML can hold it and
 * hand it back. Changes inside it are not tracked.
 */
export type Opaque<T> = T & { readonly 'qtnode.Opaque'?: never };

/** An event that is a Qt signal when it is a public field of a wrapped class. */
export interface Signal<Args extends unknown[] = []> {
  /** Calls the TypeScript listeners now, and Qt's slots once JavaScript has returned. */
  emit(...args: Args): void;
  /** Adds a listener, and returns a function that removes it. */
  connect(listener: (...args: Args) => void): () => void;
  /** Removes a listener. */
  disconnect(listener: (...args: Args) => void): void;
}

class Emitter<Args extends unknown[]> implements Signal<Args> {
  // Replaced rather than changed, so a listener may connect or disconnect during `emit`.
  #listeners: readonly ((...args: Args) => void)[] = [];

  get [Symbol.for('qtnode.signal')](): true {
    return true;
  }

  emit(...args: Args): void {
    for (const listener of this.#listeners) listener(...args);
  }

  connect(listener: (...args: Args) => void): () => void {
    if (typeof listener !== 'function') throw new TypeError('connect expects a function');
    this.#listeners = [...this.#listeners, listener];
    return () => this.disconnect(listener);
  }

  disconnect(listener: (...args: Args) => void): void {
    this.#listeners = this.#listeners.filter((other) => other !== listener);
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

/**
 * What the embedded runtime lends to every bundled copy of this module.
 *
 * @internal
 */
export interface Services {
  notify(owner: object, name: string): void;
  unwrap<T>(value: T): T;
}

function services(): Services | undefined {
  return (globalThis as Record<symbol, Services | undefined>)[Symbol.for('qtnode.services')];
}

/** Says that a property may have changed through state that qtnode does not track. */
export function notify<T extends object>(owner: T, name: keyof T & string): void {
  services()?.notify(owner, name);
}

/** The array or plain object behind a tracked one. Changes made through it do not notify. */
export function unwrap<T>(value: T): T {
  return services()?.unwrap(value) ?? value;
}
