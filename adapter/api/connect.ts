import { isDisposed, type QObjectBase } from './qt-objects';

type Slot = (...args: unknown[]) => unknown;

/** The names of the methods and signals of `T`. */
export type SlotName<T> = {
  [K in keyof T]: T[K] extends
    ((...args: never) => unknown) | Record<'emit', (...args: never) => void>
    ? K
    : never;
}[keyof T] &
  string;

function slotOf(receiver: object, name: string): Slot {
  const member = (receiver as Record<string, Slot | { emit?: Slot } | undefined>)[name];
  // By name at each call, so that an override that comes later counts.
  if (typeof member === 'function')
    return (...args) => (receiver as Record<string, Slot>)[name](...args);
  if (typeof member?.emit === 'function') return (...args) => member.emit!(...args);
  throw new TypeError(`connect: the receiver's '${name}' is neither a method nor a signal`);
}

/** Whether the Qt method of that name has refused its arguments, and so has not run. */
function isRefusal(error: unknown, name: string): boolean {
  const method = /^[\w:]+\.(\w+)(?: expects |: no overload |: argument )/;
  return error instanceof TypeError && method.exec(error.message)?.[1] === name;
}

/** Calls the slot with as many of the arguments as it takes, and returns their number. */
function callWithLeading(slot: Slot, name: string, args: unknown[]): number {
  let first: unknown;
  for (let count = args.length; count >= 0; count--) {
    try {
      slot(...args.slice(0, count));
      return count;
    } catch (error) {
      if (!isRefusal(error, name)) throw error;
      first ??= error;
    }
  }
  throw first;
}

/**
 * Connects a `signal()` or a Qt signal to a method or a signal of a Qt object, until that object is
 * deleted. As in Qt, arguments that the method does not take are dropped. Returns a function that
 * disconnects it.
 */
export function connect<Receiver extends QObjectBase>(
  signal: { connect(listener: (...args: unknown[]) => void): () => void },
  receiver: Receiver,
  slotName: SlotName<Receiver>,
): () => void {
  if (typeof signal?.connect !== 'function')
    throw new TypeError('connect expects a signal as its first argument');
  if (typeof receiver?.inherits !== 'function')
    throw new TypeError('connect expects a Qt object as its second argument');
  if (typeof slotName !== 'string')
    throw new TypeError("connect expects a method's name as its third argument");
  if (isDisposed(receiver)) throw new Error('connect: the receiver has been deleted');
  const slot = slotOf(receiver, slotName);
  let count: number | undefined;
  const disconnect = signal.connect((...args) => {
    // To listen to `destroyed` would keep both objects from being collected.
    if (isDisposed(receiver)) disconnect();
    else if (count === undefined) count = callWithLeading(slot, slotName, args);
    else slot(...args.slice(0, count));
  });
  return disconnect;
}
