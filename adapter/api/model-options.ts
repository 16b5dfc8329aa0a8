/** A change that Qt asks for, from QML or a widget view. */
export type Edit<T> =
  /** `key` is undefined if the whole row is replaced. */
  | { kind: 'set'; index: number; item: T; key: (keyof T & string) | undefined; value: unknown }
  | { kind: 'insert'; index: number; items: T[] }
  | { kind: 'remove'; index: number; items: T[] }
  | { kind: 'move'; from: number; to: number; count: number };

/** A change that has been made. Each index holds for the rows as the change before left them. */
export type ModelChange =
  | { kind: 'set'; index: number }
  | { kind: 'insert' | 'remove'; index: number; count: number }
  /** `to` is where the first of the rows ends up. */
  | { kind: 'move'; from: number; to: number; count: number }
  /** Row `i` is now the one that was at `order[i]`. */
  | { kind: 'reorder'; order: number[] }
  | { kind: 'reset' };

export interface ListOptions<T> {
  /** Sees each edit from Qt first. It refuses one by returning false, or by throwing the reason. */
  validate?(edit: Edit<T>): boolean | void;
  /** Makes a row for `insertRows`, which brings no values. */
  create?(): T;
}

export interface Column<T> {
  /** The field to show. `'value'` for a row that is not an object. */
  key: T extends object ? keyof T & string : 'value';
  /** The key, if left out. */
  header?: string;
  /** Whether a view may edit the column. */
  editable?: boolean;
  /** The text to show in place of the field's value. */
  format?(item: T): string;
  /** The ascending order for a view's sorting, in place of that of the field's values. */
  compare?(a: T, b: T): number;
}

export interface TableOptions<T> extends ListOptions<T> {
  columns: readonly Column<T>[];
}

export interface TreeOptions<T> extends ListOptions<T> {
  /** One column, as in a list, if left out. */
  columns?: readonly Column<T>[];
  /** Gives a row's children when a view first opens it, or when `load` is called. */
  children?(item: T): Iterable<T> | PromiseLike<Iterable<T>>;
  /** Whether `children` is worth asking. If left out, it always is. */
  hasChildren?(item: T): boolean;
}
