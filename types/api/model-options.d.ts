// Code generated from adapter/ by tsc. DO NOT EDIT.
/** A change that Qt asks for, from QML or a widget view. */
export type Edit<T> = {
    /** A row, or a field of it, is to be replaced. */
    kind: 'set';
    /** Where the row is. */
    index: number;
    /** The row as it is now. */
    item: T;
    /** The field, or undefined if the whole row is replaced. */
    key: (keyof T & string) | undefined;
    /** What is to take its place. */
    value: unknown;
} | {
    /** Rows are to be added. */
    kind: 'insert';
    /** Where the first is to go. */
    index: number;
    /** The new rows. */
    items: T[];
} | {
    /** Rows are to be removed. */
    kind: 'remove';
    /** Where the first is. */
    index: number;
    /** Those rows. */
    items: T[];
} | {
    /** Adjacent rows are to be moved. */
    kind: 'move';
    /** Where the first is. */
    from: number;
    /** Where it is to end up. */
    to: number;
    /** How many. */
    count: number;
};
/** A change that has been made. Each index holds for the rows as the change before left them. */
export type ModelChange = {
    /** A row has been replaced or updated. */
    kind: 'set';
    /** Where it is. */
    index: number;
} | {
    /** Adjacent rows have come or gone. */
    kind: 'insert' | 'remove';
    /** Where the first of them is, or was. */
    index: number;
    /** How many. */
    count: number;
} | {
    /** Adjacent rows have moved. */
    kind: 'move';
    /** Where the first of them was. */
    from: number;
    /** Where it is now. */
    to: number;
    /** How many. */
    count: number;
} | {
    /** The same rows are in another order. */
    kind: 'reorder';
    /** Row `i` is now the one that was at `order[i]`. */
    order: number[];
} | {
    /** All rows have been replaced. */
    kind: 'reset';
};
/** How a model treats edits from Qt. */
export interface ListOptions<T> {
    /** Sees each edit from Qt first. It refuses one by returning false, or by throwing the reason. */
    validate?(edit: Edit<T>): boolean | void;
    /** Makes a row for `insertRows`, which brings no values. */
    create?(): T;
    /** Whether rows can be dragged to a new place in a widget view. */
    draggable?: boolean;
}
/** A column of a table, a tree or a virtual model. */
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
/** The options of a `TableModel`. */
export interface TableOptions<T> extends ListOptions<T> {
    /** One or more columns, in the order in which views show them. */
    columns: readonly Column<T>[];
}
/** The options of a `TreeModel`, which all its branches share. */
export interface TreeOptions<T> extends ListOptions<T> {
    /** One column, as in a list, if left out. */
    columns?: readonly Column<T>[];
    /** Gives a row's children when a view first opens it, or when `load` is called. */
    children?(item: T): Iterable<T> | PromiseLike<Iterable<T>>;
    /** Whether `children` is worth asking. If left out, it always is. */
    hasChildren?(item: T): boolean;
}
