// Code generated from adapter/ by tsc. DO NOT EDIT.
/** A signal of a Qt object. */
export interface QtSignal<Args extends unknown[] = []> {
    /**
     * Calls `listener` on each emission, until it is disconnected or either side ends. Returns a
     * function that disconnects it.
     */
    connect(listener: (...args: Args) => void): () => void;
    /** Removes a listener. */
    disconnect(listener: (...args: Args) => void): void;
    /** The arguments of the next emission. Rejects if the object is deleted first. */
    once(): Promise<Args>;
    /** Emits the Qt signal. */
    emit(...args: Args): void;
}
/** What every Qt object has. The types that `qtnode_add_host_types` generates extend it. */
export interface QObjectBase {
    /** @internal Tells qtnode's generator that this is a `QObject *`. */
    readonly 'qtnode.QObject'?: never;
    /** The name by which `findChild` finds it. */
    objectName: string;
    /** Tells that the object has been deleted. */
    readonly destroyed: QtSignal;
    /** Whether it is of that C++ class, or of one derived from it. */
    inherits(className: string): boolean;
    /** The nearest descendant with that `objectName`, or null. */
    findChild<T extends QObjectBase = QObject>(name: string): T | null;
    /** All descendants, or those with that `objectName`. */
    findChildren<T extends QObjectBase = QObject>(name?: string): T[];
}
/** A Qt object whose class TypeScript does not know, so that its members are checked only when used. */
export interface QObject extends QObjectBase {
    [member: string]: any;
}
/**
 * A method whose overloads each return a promise. TypeScript cannot map overloads, so the last twelve
 * are written out. A method with fewer has its first one repeated.
 */
export type DeferredMethod<Method> = Method extends {
    (...args: infer A1): infer R1;
    (...args: infer A2): infer R2;
    (...args: infer A3): infer R3;
    (...args: infer A4): infer R4;
    (...args: infer A5): infer R5;
    (...args: infer A6): infer R6;
    (...args: infer A7): infer R7;
    (...args: infer A8): infer R8;
    (...args: infer A9): infer R9;
    (...args: infer A10): infer R10;
    (...args: infer A11): infer R11;
    (...args: infer A12): infer R12;
} ? {
    (...args: A1): Promise<Awaited<R1>>;
    (...args: A2): Promise<Awaited<R2>>;
    (...args: A3): Promise<Awaited<R3>>;
    (...args: A4): Promise<Awaited<R4>>;
    (...args: A5): Promise<Awaited<R5>>;
    (...args: A6): Promise<Awaited<R6>>;
    (...args: A7): Promise<Awaited<R7>>;
    (...args: A8): Promise<Awaited<R8>>;
    (...args: A9): Promise<Awaited<R9>>;
    (...args: A10): Promise<Awaited<R10>>;
    (...args: A11): Promise<Awaited<R11>>;
    (...args: A12): Promise<Awaited<R12>>;
} : never;
/** The methods of `T`, each returning a promise. */
export type Deferred<T> = string extends keyof T ? QObject : {
    [K in keyof T as T[K] extends (...args: never[]) => unknown ? K : never]: DeferredMethod<T[K]>;
};
/** The classes to make a form's promoted widgets of, by the names that Designer has for them. */
export type Promotions = Readonly<Record<string, new (parent: any) => QObjectBase>>;
/** What the embedded runtime does for this file. */
export interface HostServices {
    lookUp(name: string): unknown;
    names(): string[];
    qtEnum(name: string): unknown;
    isDisposed(object: unknown): boolean;
    dispose(object: unknown): void;
    deferred(object: unknown): unknown;
    loadUi(file: string | URL, parent: unknown, classes: unknown): unknown;
}
export declare function hostServices(): HostServices;
/** Tools such as `await` and `inspect` ask any object for these. */
export declare function isProbe(name: string | symbol): name is symbol;
/** A read-only object whose members are looked up when they are used. */
export declare function lookUpTable<T>(get: (name: string) => unknown, names: () => string[]): T;
/** Whether a Qt object, or one of a bound class, has been deleted. Any other use of it then throws. */
export declare function isDisposed(object: object): boolean;
/** Deletes an object that a script has made. Throws for one that the host has made. */
export declare function dispose(object: object): void;
/**
 * The object's methods, to be called from Qt's event loop once JavaScript has returned. Node keeps
 * running while such a method blocks: `await deferred(dialog).exec()`. For a bound class, they are
 * its static methods.
 */
export declare function deferred<T extends object>(object: T): Deferred<T>;
/**
 * Makes the widgets of a Designer form, whose named children are members of the result. The host
 * must have called `qtnode::enableWidgets`. A widget that is promoted to one of `classes` is made
 * with `new Class(parent)`.
 */
export declare function loadUi<T extends QObjectBase = QObject>(file: string | URL, parent?: QObjectBase | null, classes?: Promotions): T;
