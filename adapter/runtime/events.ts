import type { Attachment } from '../bridge/handles';
import { post, report } from '../bridge/log';
import type { Codec } from '../codecs/codec';
import { compareBeforeEvent, scripts } from '../tracking/sweep';
import type { Signal, SignalState } from '../api/signal';

type Listener = (...args: unknown[]) => void;

export interface Forwarding extends Attachment {
  release(): void;
  listener: Listener;
}

export interface EventSource {
  target: unknown;
  name: string;
  /** Rules out a `signal()` field of the same name. */
  as?: 'event';
}

/** Undefined unless the value is a `signal()`. */
export function signalStateOf(value: unknown): SignalState | undefined {
  return (value as Record<symbol, SignalState> | undefined)?.[Symbol.for('qtnode.signal')];
}

/** Adds a listener, and returns the function that removes it. */
function listen({ target, name, as }: EventSource, listener: Listener): () => void {
  const owner = target as Record<string, unknown>;
  const field = as ? undefined : owner[name];
  if (signalStateOf(field)) return (field as Signal<unknown[]>).connect(listener);
  for (const pair of [
    ['on', 'removeListener'],
    ['on', 'off'],
    ['addEventListener', 'removeEventListener'],
  ]) {
    const [add, remove] = pair.map((method) => owner[method]);
    if (typeof add !== 'function' || typeof remove !== 'function') continue;
    add.call(owner, name, listener);
    return () => remove.call(owner, name, listener);
  }
  if (typeof owner.on === 'function') {
    // Such an emitter returns what ends the subscription, or has no way to end it.
    let heard: Listener | undefined = listener;
    const end: unknown = owner.on(name, (...args: unknown[]) => heard?.(...args));
    return () => {
      heard = undefined;
      if (typeof end === 'function') end();
    };
  }
  throw new TypeError(
    `cannot listen to '${name}': the object is no EventEmitter or EventTarget, and has no such signal`,
  );
}

/** Logs each event for a C++ receiver, until the result is released. */
export function forwardEvents(
  source: EventSource,
  receiver: number,
  topic: number,
  codec: Codec,
  label: string,
): Forwarding {
  const listener: Listener = (...args) => {
    try {
      // Qt hears of a change before an event that follows it.
      if (scripts.areUnseen) compareBeforeEvent(source.target as object);
      post(receiver, topic, codec, args, label);
    } catch (error) {
      // Throwing would break the emitter and its other listeners over the types of this one.
      report(error);
    }
  };
  return { listener, release: listen(source, listener) };
}
