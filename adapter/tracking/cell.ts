import { specialise } from '../bridge/specialise';
import { Atom, isWatching, tracking } from './atom';

/** The storage of a `#private` field, which no probe can read. */
export abstract class Cell extends Atom {
  /** Whether a write must take the long way. After the first, a loop's writes need not. */
  isWatched = false;
  declare stored: unknown;
  /** The value, tracked. */
  declare value: unknown;

  protected load(): unknown {
    this.read();
    this.isWatched = true;
    return this.stored;
  }

  protected store(value: unknown): void {
    if (Object.is(value, this.stored)) return;
    // Before the change, which a stack overflow in here then prevents.
    this.changed();
    // A watcher ignores what is written during an evaluation, and must hear of the next write.
    this.isWatched = isWatching();
    this.stored = value;
  }
}

export type CellClass = new (value: unknown) => Cell;

/** A class for one field, so that V8 can inline its accessors, and keep a double unboxed. */
export function makeCellClass(): CellClass {
  return specialise(
    { Cell, tracking },
    `class extends Cell {
      constructor(value) {
        super();
        this.stored = value;
      }
      get value() {
        return tracking.active === undefined ? this.stored : this.load();
      }
      set value(next) {
        if (this.isWatched === true) this.store(next);
        else this.stored = next;
      }
    }`,
  );
}
