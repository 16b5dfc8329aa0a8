import type { Entry } from '../api/rows';

type Row = Entry<unknown>;

/** A base whose constructor returns its argument, to which a subclass then adds its fields. */
class Adopter {
  constructor(object: object) {
    return object;
  }
}

/**
 * Notes on a plain object which row it is. No script can see a private field, and one costs a tenth
 * of an entry in a WeakMap.
 */
export class RowMark extends Adopter {
  #row: Row;

  private constructor(item: object, row: Row) {
    super(item);
    this.#row = row;
  }

  static get(item: object): Row | undefined {
    return #row in item ? item.#row : undefined;
  }

  /** The object must be extensible. */
  static set(item: object, row: Row): void {
    if (#row in item) item.#row = row;
    else new RowMark(item, row);
  }
}
