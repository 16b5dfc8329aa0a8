import { specialise } from '../bridge/specialise';
import { Atom, isWatching, tracking } from './atom';
import { observe, unwrap } from './containers';

export interface CellListener {
  /** The cell is about to change. It tells of no further change until `isWatched` is set again. */
  disturb(): void;
}

/** The storage of one tracked field. */
export abstract class Cell extends Atom {
  /** Whether a write must take the long way. After the first, a loop's writes need not. */
  isWatched = false;
  listener: CellListener | undefined = undefined;
  /** What reading gives, if `stored` is an object that has been read. */
  view: unknown = undefined;
  declare stored: unknown;
  /** The value, tracked. */
  declare value: unknown;
  /** A shallow cell reports assignments, but not changes inside its value. */
  declare readonly isShallow: boolean;

  override changed(): void {
    this.listener?.disturb();
    super.changed();
    // A watcher ignores what is written during an evaluation, and must hear of the next write.
    this.isWatched = isWatching();
    this.view = undefined;
  }

  protected load(): unknown {
    this.read();
    this.isWatched = true;
    const { stored } = this;
    if (typeof stored !== 'object') return stored;
    return (this.view = this.isShallow ? stored : observe(stored));
  }

  protected store(value: unknown): void {
    const next = this.isShallow ? value : unwrap(value);
    if (Object.is(next, this.stored)) return;
    this.changed();
    this.stored = next;
  }
}

export type CellClass = new (value: unknown) => Cell;

/** A class for one field, so that V8 can inline its accessors, and keep a double unboxed. */
export function makeCellClass(isShallow: boolean): CellClass {
  return specialise(
    { Cell, tracking, unwrap },
    `class extends Cell {
      constructor(value) {
        super();
        this.stored = ${isShallow ? 'value' : 'unwrap(value)'};
      }
      get isShallow() {
        return ${isShallow};
      }
      get value() {
        if (tracking.active !== undefined) return this.load();
        const { stored } = this;
        return typeof stored !== 'object' ? stored : (this.view ?? this.load());
      }
      set value(next) {
        if (this.isWatched === true || typeof next === 'object') this.store(next);
        else this.stored = next;
      }
    }`,
  );
}
