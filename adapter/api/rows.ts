/**
 * The state behind a list, a table or a branch of a tree. The adapter reaches it through
 * `modelState`, since each bundle has its own copy of these classes.
 *
 * @module
 */
import type { Column, ModelChange, TreeOptions } from './model-options';
import { services } from './services';

export const modelState: unique symbol = Symbol.for('qtnode.model');

export interface Entry<T> {
  item: T;
  /** Names the row to Qt, whose indexes may lag behind. */
  readonly id: number;
  /** Where it was last seen in `list`. */
  index: number;
  /** Undefined once the row has been removed. */
  list: Rows<T> | undefined;
  branch?: { readonly [modelState]: Rows<T> };
  /** Set once its children have been asked for, and a promise until they have come. */
  load?: Promise<void> | 'done' | 'failed';
  /** What the observer watches the item with. */
  watch: unknown;
}

/** Throws if a value does not have the type that Qt knows the rows by. */
export interface RowCheck {
  row(item: unknown, label: string): void;
  field(key: string, value: unknown, label: string): void;
}

/** The adapter's ear on a model that Qt is showing. */
export interface RowObserver<T> {
  /** The rows are about to change. */
  prepare(): void;
  /** `entries` are those that the change has inserted, removed or set. */
  record(list: Rows<T>, change: ModelChange, entries: Entry<T>[]): void;
  /** Something of the row that is no role of its type has changed. */
  touch(entry: Entry<T>): void;
}

/** What the branches of a tree have in common. */
export interface Shared<T> {
  readonly name: string;
  readonly options: TreeOptions<T>;
  readonly isTree: boolean;
  lastId: number;
  check?: RowCheck;
  observer?: RowObserver<T>;
  /** The order that a view has asked for, which children take as they load. */
  order?: (a: T, b: T) => number;
}

export type Step<T> = [change: ModelChange, entries: Entry<T>[]];

export function checkColumns<T>(name: string, columns: readonly Column<T>[] | undefined): void {
  if (columns === undefined) return;
  if (
    !Array.isArray(columns) ||
    columns.length === 0 ||
    columns.some((column) => typeof column?.key !== 'string')
  )
    throw new TypeError(`${name}: columns expects one or more objects with a key`);
}

export function checkInteger(label: string, value: number, min: number, max: number): void {
  if (typeof value !== 'number')
    throw new TypeError(`${label} expects a number, got ${typeof value}`);
  if (Number.isInteger(value) && value >= min && value <= max) return;
  const range = max < min ? 'a row, but there is none' : `an integer from ${min} to ${max}`;
  throw new RangeError(`${label} expects ${range}, got ${value}`);
}

export class Rows<T> {
  readonly kind = 'rows';
  entries: Entry<T>[] = [];
  /** Counts changes, to catch one made from inside a comparison. */
  version = 0;

  constructor(
    readonly shared: Shared<T>,
    /** The row whose children these are. */
    readonly owner?: Entry<T>,
  ) {}

  /** Makes the getter that is running depend on the rows. */
  read(): Entry<T>[] {
    services()?.read(this, 'rows');
    return this.entries;
  }

  /** The item, on which the getter that is running then depends. */
  hand({ item }: Entry<T>): T {
    if (typeof item === 'object') services()?.readRow(item);
    return item;
  }

  indexOf(entry: Entry<T>): number {
    if (this.entries[entry.index] !== entry) this.entries.forEach((other, i) => (other.index = i));
    return entry.index;
  }

  checkItems(method: string, items: readonly T[]): void {
    const { check, name } = this.shared;
    const label = `${name}.${method}: a row`;
    if (check) for (const item of items) check.row(item, label);
  }

  entryFor(item: T, index: number): Entry<T> {
    return { item, id: ++this.shared.lastId, index, list: this, watch: undefined };
  }

  /** Makes a change that has been checked. `change` does it, and says what it has done. */
  commit(change: () => Step<T>[]): ModelChange[] {
    const { observer } = this.shared;
    observer?.prepare();
    const steps = change();
    if (steps.length === 0) return [];
    this.version++;
    for (const [step, entries] of steps) {
      if (step.kind === 'remove') for (const entry of entries) entry.list = undefined;
      observer?.record(this, step, entries);
    }
    services()?.notify(this, 'rows');
    return steps.map(([step]) => step);
  }

  /** As `Array.prototype.splice`, which cannot take many rows as arguments. */
  replace(index: number, count: number, added: Entry<T>[]): Entry<T>[] {
    const { entries } = this;
    if (added.length < 1000) return entries.splice(index, count, ...added);
    if (index === entries.length) {
      for (const entry of added) entries.push(entry);
      return [];
    }
    this.entries = entries.slice(0, index).concat(added, entries.slice(index + count));
    return entries.slice(index, index + count);
  }
}
