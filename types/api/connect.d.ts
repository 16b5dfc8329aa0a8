// Code generated from adapter/ by tsc. DO NOT EDIT.
import { type QObjectBase } from './qt-objects';
/** The names of the methods and signals of `T`. */
export type SlotName<T> = {
    [K in keyof T]: T[K] extends ((...args: never) => unknown) | Record<'emit', (...args: never) => void> ? K : never;
}[keyof T] & string;
/**
 * Connects a `signal()` or a Qt signal to a method or a signal of a Qt object, until that object is
 * deleted. As in Qt, arguments that the method does not take are dropped. Returns a function that
 * disconnects it.
 */
export declare function connect<Receiver extends QObjectBase>(signal: {
    connect(listener: (...args: unknown[]) => void): () => void;
}, receiver: Receiver, slotName: SlotName<Receiver>): () => void;
