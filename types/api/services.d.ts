// Code generated from adapter/ by tsc. DO NOT EDIT.
import type { HostServices } from './qt-objects';
import type { ResourceServices } from './resources';
/**
 * What the embedded runtime lends to every bundled copy of this module.
 */
export interface Services {
    readonly host: HostServices;
    readonly resources: ResourceServices;
    /** What `qtnode/<name>` exports. Its members are made when they are first read. */
    bindings(name: string): object;
    notify(owner: object, name: string): void;
    /** Makes the getter that is running hear of `notify(owner, name)`. */
    read(owner: object, name: string): void;
    /** Makes it hear of changes to the plain data in `item`. */
    readRow(item: unknown): void;
    /** The object may have changed in place. */
    written(object: object): void;
    /** `n` is -1 for a text with no plural. */
    translate(context: string, text: string, disambiguation: string, n: number): string;
}
/** In a Worker, and only there, `globalThis` has this module under this key. */
export declare const workerApi: unique symbol;
/** Undefined in plain Node and in a Worker. */
export declare function services(): Services | undefined;
/** Says that a property may have changed through state that qtnode does not track. */
export declare function notify<T extends object>(owner: T, name: keyof T & string): void;
/** Returns `value`. A field holds the very object that was put in, so there is nothing to unwrap. */
export declare function unwrap<T>(value: T): T;
