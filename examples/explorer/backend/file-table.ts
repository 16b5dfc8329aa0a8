import { setImmediate } from 'node:timers/promises';
import { type Opaque, TableModel } from 'qtnode';
import type { Entry } from './entry';
import type { Listing } from './listing';
import { type Order, placeOf, sortInSteps } from './order';
import { dateText, sizeText } from './text';

/** How many rows go to Qt between two chances for it to draw. */
const STEP = 2000;

export const columns = [
  { key: 'name', header: 'Name' },
  { key: 'size', header: 'Size', format: sizeText },
  { key: 'modified', header: 'Modified', format: dateText },
] as const;

/** Keeps a model filled with the entries of a listing that match a search. */
export class FileTable {
  readonly model = new TableModel<Entry>([], { columns });
  /** The model's rows, untracked. Reading them from the model would make it track each one. */
  rows: Opaque<Entry[]> = [];

  clear(): void {
    this.rows = [];
    this.model.clear();
  }

  /** Fills the model, and then follows the listing until `signal` aborts. */
  async show(listing: Listing, search: string, order: Order, signal: AbortSignal): Promise<void> {
    const text = search.toLowerCase();
    const matches = (entry?: Entry): entry is Entry => !!entry?.name.toLowerCase().includes(text);
    const batches = listing.changes(signal);

    const rows = await sortInSteps([...listing.entries.values()].filter(matches), order, signal);
    signal.throwIfAborted();
    this.rows = rows;
    this.model.reset(rows.slice(0, STEP));
    for (let at = STEP; at < rows.length; at += STEP) {
      await setImmediate(undefined, { signal });
      this.model.push(...rows.slice(at, at + STEP));
    }

    for await (const changes of batches) {
      await setImmediate(undefined, { signal });
      for (const { before, after } of changes) {
        if (matches(before)) this.#remove(placeOf(before, rows, order));
        if (matches(after)) this.#insert(placeOf(after, rows, order), after);
      }
    }
  }

  #remove(index: number): void {
    this.rows.splice(index, 1);
    this.model.remove(index);
  }

  #insert(index: number, entry: Entry): void {
    this.rows.splice(index, 0, entry);
    this.model.insert(index, entry);
  }
}
