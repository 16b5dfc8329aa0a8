import { homedir } from 'node:os';
import { dirname, parse, resolve } from 'node:path';
import type { Int, TableModel, TreeModel } from 'qtnode';
import type { Entry } from './entry';
import { columns, FileTable } from './file-table';
import { createFolderTree, type Folder, folderAt, updateFolders } from './folder-tree';
import { Listing } from './listing';
import { orderBy } from './order';
import { countText, problemText } from './text';

/** A file browser that only reads. */
export class Explorer {
  readonly #table = new FileTable();
  readonly files: TableModel<Entry> = this.#table.model;
  readonly folders: TreeModel<Folder> = createFolderTree();
  /** The selection is a name, so it outlasts any sort, search or change. */
  selected = '';

  #listing = new Listing('');
  #count: number | undefined;
  #problem = '';
  #search = '';
  #sortColumn = 0;
  #descending = false;
  #reading = new AbortController();
  #showing = new AbortController();

  get path(): string {
    return this.#listing.path;
  }

  get canGoUp(): boolean {
    return dirname(this.path) !== this.path;
  }

  get sortColumn(): Int {
    return this.#sortColumn;
  }

  get descending(): boolean {
    return this.#descending;
  }

  /** Why the folder cannot be shown, if it cannot. */
  get problem(): string {
    return this.#problem;
  }

  get status(): string {
    if (this.#problem) return 'Cannot be read';
    return this.#count === undefined ? 'Reading…' : countText(this.files.length, this.#count);
  }

  get search(): string {
    return this.#search;
  }

  set search(text: string) {
    this.#search = text;
    this.#show();
  }

  /** Opens the first folder, and gives it a place in the tree. */
  start(path: string): void {
    this.open(resolve(path));
    const places = [folderAt(homedir(), 'Home'), folderAt(parse(this.path).root, 'Computer')];
    if (!places.some((place) => place.path === this.path)) places.unshift(folderAt(this.path));
    this.folders.reset(places);
  }

  /** Opens a folder, which may be relative to the current one. Drops all work on the last. */
  open(path: string): void {
    this.#reading.abort();
    this.#reading = new AbortController();
    this.#listing = new Listing(resolve(this.path, path));
    this.#search = this.selected = '';
    this.#clear('');
    this.#watchOver(this.#read(this.#listing, this.#reading.signal), this.#reading.signal);
  }

  /** Opens the selected entry, if it is a folder. */
  openSelected(): void {
    if (this.#listing.entries.get(this.selected)?.kind === 'folder') this.open(this.selected);
  }

  /** Moves the selection by some rows, and returns its row. */
  moveSelection(step: Int): Int {
    const { rows } = this.#table;
    const from = rows.findIndex(({ name }) => name === this.selected);
    const row = Math.min(Math.max(from + step, 0), this.files.length - 1);
    this.selected = rows[row]?.name ?? '';
    return row;
  }

  /** Sorts by a column, or turns the order round if it is that column's already. */
  sortBy(column: Int): void {
    this.#descending = column === this.#sortColumn && !this.#descending;
    this.#sortColumn = column;
    this.#show();
  }

  dispose(): void {
    this.#reading.abort();
    this.#showing.abort();
  }

  async #read(listing: Listing, signal: AbortSignal): Promise<void> {
    for await (const count of listing.follow(signal)) {
      const isFirst = this.#count === undefined;
      this.#count = count;
      if (isFirst) this.#show();
      updateFolders(this.folders, listing.path, listing.entries);
    }
  }

  #show(): void {
    if (this.#count === undefined) return;
    this.#showing.abort();
    const { signal } = (this.#showing = new AbortController());
    const order = orderBy(columns[this.#sortColumn].key, this.#descending);
    this.#watchOver(this.#table.show(this.#listing, this.#search, order, signal), signal);
  }

  #watchOver(work: Promise<void>, signal: AbortSignal): void {
    work.catch((error: Error) => signal.aborted || this.#clear(problemText(error)));
  }

  #clear(problem: string): void {
    this.#showing.abort();
    this.#table.clear();
    this.#count = undefined;
    this.#problem = problem;
  }
}
