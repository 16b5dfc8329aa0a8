// Code generated from adapter/ by tsc. DO NOT EDIT.
/**
 * The state behind a list, a table or a branch of a tree. The adapter reaches it through
 * `modelState`, since each bundle has its own copy of these classes.
 *
 * @module
 */
import type { Column, ModelChange, TreeOptions } from './model-options';
export declare const modelState: unique symbol;
export interface Entry<T> {
    item: T;
    /** Names the row to Qt, whose indexes may lag behind. */
    readonly id: number;
    /** Where it was last seen in `list`. */
    index: number;
    /** Undefined once the row has been removed. */
    list: Rows<T> | undefined;
    branch?: {
        readonly [modelState]: Rows<T>;
    };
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
export declare function checkColumns<T>(name: string, columns: readonly Column<T>[] | undefined): void;
export declare function checkInteger(label: string, value: number, min: number, max: number): void;
export declare class Rows<T> {
    readonly shared: Shared<T>;
    /** The row whose children these are. */
    readonly owner?: Entry<T> | undefined;
    readonly kind = "rows";
    entries: Entry<T>[];
    /** Counts changes, to catch one made from inside a comparison. */
    version: number;
    constructor(shared: Shared<T>, 
    /** The row whose children these are. */
    owner?: Entry<T> | undefined);
    /** Makes the getter that is running depend on the rows. */
    read(): Entry<T>[];
    /** The item, on which the getter that is running then depends. */
    hand({ item }: Entry<T>): T;
    indexOf(entry: Entry<T>): number;
    checkItems(method: string, items: readonly T[]): void;
    entryFor(item: T, index: number): Entry<T>;
    /** Makes a change that has been checked. `change` does it, and says what it has done. */
    commit(change: () => Step<T>[]): ModelChange[];
    /** As `Array.prototype.splice`, which cannot take many rows as arguments. */
    replace(index: number, count: number, added: Entry<T>[]): Entry<T>[];
}
