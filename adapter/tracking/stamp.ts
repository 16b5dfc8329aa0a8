import type { Probe } from './probe';

/** A write is a bit: this one for `push`, and one of the others for each name. */
export const pushBit = 1;
export const everyBit = 2 ** 30 - 1;

const bits = new Map<string, number>();

/** Names take turns, so the fields of one class seldom share a bit. */
export function bitOf(name: string): number {
  let bit = bits.get(name);
  if (bit === undefined) bits.set(name, (bit = 2 << (bits.size % 29)));
  return bit;
}

/** A base whose constructor returns its argument, to which a subclass then adds its fields. */
class Adopter {
  constructor(object: object) {
    return object;
  }
}

/** For an engine that lets no sealed object have a stamp. Only comparing finds their changes. */
const unstamped = new WeakMap<object, Probe | undefined>();
let hasUnstamped = false;

/**
 * Notes on any object which probes watch it. No script can see a private field, and V8 tests for
 * one in the same step in which it checks the object's shape.
 */
export class Stamp extends Adopter {
  /** The writes that some probe wants to hear of. */
  #wanted = 0;
  #first: Probe | undefined;

  static firstProbeOf(object: object): Probe | undefined {
    return #first in object ? object.#first : hasUnstamped ? unstamped.get(object) : undefined;
  }

  static setFirstProbe(object: object, probe: Probe | undefined): void {
    try {
      (#first in object ? object : new Stamp(object)).#first = probe;
    } catch {
      hasUnstamped = true;
      unstamped.set(object, probe);
    }
  }

  static want(object: object, writes: number): void {
    if (#wanted in object) object.#wanted |= writes;
  }

  /** Tells the object's probes of a write that has been made. */
  static written(object: object, write: number): void {
    if (!(#wanted in object) || (object.#wanted & write) === 0) return;
    let wanted = 0;
    for (let probe = object.#first; probe !== undefined; probe = probe.next) {
      if ((probe.wanted & write) !== 0) probe.written(write);
      wanted |= probe.wanted;
    }
    object.#wanted = wanted;
  }

  /** Evaluates code that may name `#wanted`, and the members of `scope`. */
  static compile<T>(scope: object, expression: string): T {
    const names = Object.keys(scope).join();
    return eval(`(({ ${names} }) => ${expression})(arguments[0])\n//# sourceURL=qtnode:adapter`);
  }
}
