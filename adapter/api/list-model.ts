import { rangesWhere, reorderChanges } from './diff';
import type { ListOptions, ModelChange, TreeOptions } from './model-options';
import { checkColumns, checkInteger, type Entry, modelState, Rows, type Step } from './rows';
import { services } from './services';
import { type Signal, signal } from './signal';

/** Numbers, strings and dates by value, and after them the rows that have none. */
export function naturalOrder(a: unknown, b: unknown): number {
  if (a == null || b == null) return Number(a == null) - Number(b == null);
  return a < b ? -1 : a > b ? 1 : 0;
}

function isImmutable(item: unknown): boolean {
  if (typeof item !== 'object' || item === null) return true;
  return Object.isFrozen(item) && Object.values(item).every((value) => Object(value) !== value);
}

export function createRows<T>(name: string, options: TreeOptions<T>, isTree = false): Rows<T> {
  checkColumns(name, options.columns);
  return new Rows({ name, options, isTree, lastId: 0 });
}

/**
 * A list that Qt's views show as it changes. Its roles are the fields of `T`.
 *
 * A bad index, a row of the wrong type or a duplicate key throws before anything changes.
 */
export class ListModel<T> implements Iterable<T> {
  readonly #rows: Rows<T>;
  readonly #changed = signal<[change: ModelChange]>();

  /** Makes a list whose first rows are `items`. */
  constructor(items?: Iterable<T>, options?: ListOptions<T>);
  /** @internal */
  constructor(items: Iterable<T> | undefined, rows: Rows<T>);
  constructor(items: Iterable<T> = [], options: ListOptions<T> | Rows<T> = {}) {
    const rows = options instanceof Rows ? options : createRows('ListModel', options);
    rows.entries = Array.from(items, (item, i) => rows.entryFor(item, i));
    this.#rows = rows;
  }

  /** @internal */
  get [modelState](): Rows<T> {
    return this.#rows;
  }

  /** Tells TypeScript of each change made through the model, by either side. */
  get changed(): Signal<[change: ModelChange]> {
    return this.#changed;
  }

  /** How many rows there are. */
  get length(): number {
    return this.#rows.read().length;
  }

  /** A row. A negative index counts from the end. Changing the row's fields changes the model. */
  at(index: number): T {
    const entries = this.#rows.read();
    this.#check('at: the index', index, -entries.length, entries.length - 1);
    return this.#rows.hand(entries.at(index)!);
  }

  /** The rows, each as `at` gives it. */
  *[Symbol.iterator](): IterableIterator<T> {
    for (let i = 0; i < this.length; i++) yield this.#rows.hand(this.#rows.entries[i]);
  }

  /** The rows as an array, which is also how the model appears in JSON. */
  toJSON(): T[] {
    return [...this];
  }

  /** Replaces a row. */
  set(index: number, item: T): void {
    const entry = this.#entryAt('set', index);
    this.#rows.checkItems('set', [item]);
    this.#commit(() => ((entry.item = item), [[{ kind: 'set', index }, [entry]]]));
  }

  /** Assigns some fields of a row. */
  update(index: number, patch: Partial<T> & object): void {
    const { check, name } = this.#rows.shared;
    const entry = this.#entryAt('update', index);
    if (Object(entry.item) !== entry.item || Object(patch) !== patch)
      throw new TypeError(`${name}.update: the row and the patch must be objects`);
    for (const [key, value] of Object.entries(patch))
      check?.field(key, value, `${name}.update: ${key}`);
    const item = this.#rows.hand(entry) as T & object;
    // A frozen row is replaced, as its author would do.
    if (Object.isFrozen(item) && Object.getPrototypeOf(item) === Object.prototype)
      return this.set(index, Object.freeze({ ...item, ...patch }));
    Object.assign(item, patch);
    services()?.written(item);
    this.#commit(() => [[{ kind: 'set', index }, [entry]]]);
  }

  /** Adds rows at the end, and returns the new length. */
  push(...items: T[]): number {
    this.#splice('push', this.#rows.entries.length, 0, items);
    return this.#rows.entries.length;
  }

  /** Removes the last row and returns it, or undefined if there is none. */
  pop(): T | undefined {
    const { length } = this.#rows.entries;
    return length > 0 ? this.#splice('pop', length - 1, 1, [])[0] : undefined;
  }

  /** Adds rows, so that the first of them is at `index`. */
  insert(index: number, ...items: T[]): void {
    this.#splice('insert', index, 0, items);
  }

  /** Removes rows, and returns them. */
  remove(index: number, count = 1): T[] {
    return this.#splice('remove', index, count, []);
  }

  /** As for an array, except that a start outside the rows throws. */
  splice(start: number, count = Infinity, ...items: T[]): T[] {
    const { length } = this.#rows.entries;
    this.#check('splice: the start', start, -length, length);
    const index = start < 0 ? length + start : start;
    return this.#splice('splice', index, Math.min(count, length - index), items);
  }

  /** Removes all rows. */
  clear(): void {
    this.#splice('clear', 0, this.#rows.entries.length, []);
  }

  /** Moves `count` rows, so that the first of them ends up at `to`. */
  move(from: number, to: number, count = 1): void {
    const rows = this.#rows;
    const { length } = rows.entries;
    this.#check('move: from', from, 0, length - 1);
    this.#check('move: the count', count, 0, length - from);
    this.#check('move: to', to, 0, length - count);
    if (from === to || count === 0) return;
    this.#commit(() => {
      rows.replace(to, 0, rows.replace(from, count, []));
      return [[{ kind: 'move', from, to, count }, []]];
    });
  }

  /** Sorts stably, by value if there is no `compare`. Views keep their selection. */
  sort(compare: (a: T, b: T) => number = naturalOrder): this {
    const { entries } = this.#rows;
    const order = this.#undisturbed('sort', () =>
      entries.map((_, i) => i).sort((a, b) => compare(entries[a].item, entries[b].item)),
    );
    this.#commit(() => {
      this.#rows.entries = order.map((i) => entries[i]);
      return reorderChanges(order).map((change) => [change, []]);
    });
    return this;
  }

  /**
   * Makes the rows those of `items`, with the fewest removes, moves, inserts and changes. Rows with
   * the same key are the same row. By default, a row is its own key.
   */
  assign(items: Iterable<T>, keyOf: (item: T) => unknown = (item) => item): void {
    const rows = this.#rows;
    const wanted = [...items];
    rows.checkItems('assign', wanted);
    const old = rows.entries;
    const sources = this.#undisturbed('assign', () => this.#match(wanted, keyOf));

    this.#commit(() => {
      // For each old row, its place among those that stay, or -1.
      const places = new Int32Array(old.length).fill(-1);
      for (const source of sources) if (source >= 0) places[source] = 0;
      for (let i = 0, next = 0; i < old.length; i++) if (places[i] === 0) places[i] = next++;
      const entries = (rows.entries = wanted.map(
        (item, i) => old[sources[i]] ?? rows.entryFor(item, i),
      ));

      const steps: Step<T>[] = [];
      for (const { index, count } of rangesWhere(old.length, (i) => places[i] < 0).reverse())
        steps.push([{ kind: 'remove', index, count }, old.slice(index, index + count)]);
      const order = sources.filter((source) => source >= 0).map((source) => places[source]);
      for (const change of reorderChanges(order)) steps.push([change, []]);
      for (const { index, count } of rangesWhere(wanted.length, (i) => sources[i] < 0))
        steps.push([{ kind: 'insert', index, count }, entries.slice(index, index + count)]);
      entries.forEach((entry, index) => {
        if (Object.is(entry.item, wanted[index])) {
          // Its owner may have changed it in place, which Qt finds out by comparing.
          if (sources[index] >= 0 && !isImmutable(entry.item)) rows.shared.observer?.touch(entry);
          return;
        }
        entry.item = wanted[index];
        steps.push([{ kind: 'set', index }, [entry]]);
      });
      return steps;
    });
  }

  /** Replaces all rows and resets the model, so that views start afresh. */
  reset(items: Iterable<T> = []): void {
    const rows = this.#rows;
    const wanted = [...items];
    // Qt can reset only a whole model.
    if (rows.owner) return void this.#splice('reset', 0, rows.entries.length, wanted);
    rows.checkItems('reset', wanted);
    this.#commit(() => {
      const old = rows.entries;
      for (const entry of old) entry.list = undefined;
      rows.entries = wanted.map((item, i) => rows.entryFor(item, i));
      return [[{ kind: 'reset' }, old]];
    });
  }

  /** For each item, the index of the row with its key, or -1. */
  #match(items: T[], keyOf: (item: T) => unknown): number[] {
    const wanted = new Map<unknown, number>();
    items.forEach((item, i) => {
      const key = keyOf(item);
      if (wanted.has(key)) {
        const message = `rows ${wanted.get(key)} and ${i} have the same key, ${String(key)}`;
        throw new RangeError(`${this.#rows.shared.name}.assign: ${message}`);
      }
      wanted.set(key, i);
    });
    const sources = items.map(() => -1);
    this.#rows.entries.forEach((entry, source) => {
      const i = wanted.get(keyOf(entry.item));
      if (i !== undefined && sources[i] < 0) sources[i] = source;
    });
    return sources;
  }

  #splice(method: string, index: number, count: number, items: T[]): T[] {
    const rows = this.#rows;
    const { length } = rows.entries;
    this.#check(`${method}: the index`, index, 0, count > 0 ? length - 1 : length);
    this.#check(`${method}: the count`, count, 0, length - index);
    rows.checkItems(method, items);
    let removed: Entry<T>[] = [];
    this.#commit(() => {
      const added = items.map((item, i) => rows.entryFor(item, index + i));
      removed = rows.replace(index, count, added);
      const steps: Step<T>[] = [];
      if (count > 0) steps.push([{ kind: 'remove', index, count }, removed]);
      if (added.length > 0) steps.push([{ kind: 'insert', index, count: added.length }, added]);
      return steps;
    });
    return removed.map((entry) => entry.item);
  }

  #entryAt(method: string, index: number): Entry<T> {
    this.#check(`${method}: the index`, index, 0, this.#rows.entries.length - 1);
    return this.#rows.entries[index];
  }

  #check(what: string, value: number, min: number, max: number): void {
    // The label is made only for a failure.
    if (!Number.isInteger(value) || value < min || value > max)
      checkInteger(`${this.#rows.shared.name}.${what}`, value, min, max);
  }

  #undisturbed<R>(method: string, work: () => R): R {
    const { version, shared } = this.#rows;
    const result = work();
    if (this.#rows.version === version) return result;
    throw new Error(`${shared.name}.${method}: its callback has changed the model`);
  }

  #commit(change: () => Step<T>[]): void {
    for (const step of this.#rows.commit(change)) this.#changed.emit(step);
  }
}
