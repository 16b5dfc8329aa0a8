// Code generated from adapter/ by tsc. DO NOT EDIT.
/** An event that is a Qt signal when it is a public field of a wrapped class. */
export interface Signal<Args extends unknown[] = []> {
    /** Calls the TypeScript listeners now, and Qt's slots once JavaScript has returned. */
    emit(...args: Args): void;
    /** Adds a listener, and returns a function that removes it. */
    connect(listener: (...args: Args) => void): () => void;
    /** Removes a listener. */
    disconnect(listener: (...args: Args) => void): void;
}
/** What the adapter finds under `Symbol.for('qtnode.signal')`. */
export interface SignalState {
    /** Replaced rather than changed, so a listener may connect or disconnect during `emit`. */
    listeners: readonly ((...args: never) => void)[];
    /** Called for each new listener. */
    onConnect?: Set<() => void>;
}
/** Makes a signal. The labels of `Args` name the Qt signal's arguments. */
export declare function signal<Args extends unknown[] = []>(): Signal<Args>;
