import { Atom, mayBeIgnored, onceEvaluated } from './atom';
import { everyBit, Stamp } from './stamp';

export const leastSlice = 50_000;

export const effort = {
  /** The steps that comparing has taken, of roughly a nanosecond each. */
  spent: 0,
  /** How many a model may take before the others have their turn. */
  slice: leastSlice,
  /** How many changes it has found. */
  found: 0,
};

/**
 * Watches a part of an object, and leaves the object as it is. Compiled code reports its writes.
 * For all other code, the probe remembers what it saw, and can be asked to compare.
 */
export abstract class Probe extends Atom {
  /** The object's next probe. */
  next: Probe | undefined = undefined;
  /** The writes to hear of. None from a change on, until the part is read again. */
  wanted = 0;

  /** Goes last, so that changes which are found together keep the order of the fields. */
  constructor(readonly target: object) {
    super();
    let last = Stamp.firstProbeOf(target);
    while (last?.next !== undefined) last = last.next;
    if (last === undefined) Stamp.setFirstProbe(target, this);
    else last.next = this;
  }

  protected abstract remember(): void;
  protected abstract differs(): boolean;

  /** The values that it remembers. */
  abstract parts(): readonly unknown[];

  override read(): void {
    super.read();
    if (this.wanted === 0) this.arm();
  }

  /** Starts from the object as it is now. */
  arm(writes = everyBit): void {
    try {
      this.remember();
    } catch {
      // Whoever reads the object meets the same error.
    }
    Stamp.want(this.target, (this.wanted = writes));
  }

  written(_write: number): void {
    this.changed();
  }

  override changed(): void {
    super.changed();
    this.wanted = 0;
    if (mayBeIgnored()) this.armOnceEvaluated();
  }

  override compare(): void {
    effort.spent += 16;
    if (this.wanted === 0) return;
    try {
      if (!this.differs()) return;
    } catch {
      // What cannot be read would count as changed in every round.
      return;
    }
    effort.found++;
    this.changed();
  }

  override unwatched(): void {
    this.wanted = 0;
    let before = Stamp.firstProbeOf(this.target);
    if (before === this) return Stamp.setFirstProbe(this.target, this.next);
    while (before !== undefined && before.next !== this) before = before.next;
    if (before !== undefined) before.next = this.next;
  }

  protected armOnceEvaluated(): void {
    onceEvaluated(() => this.subs !== undefined && this.read());
  }
}

/** The object's first probe of a class. */
export function findProbe<T extends Probe>(
  object: object,
  type: abstract new (...args: never[]) => T,
): T | undefined {
  let probe = Stamp.firstProbeOf(object);
  while (probe !== undefined && !(probe instanceof type)) probe = probe.next;
  return probe;
}
