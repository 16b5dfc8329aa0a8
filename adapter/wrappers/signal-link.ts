import type { SignalState } from '../api/signal';
import { beginEntry, markOutdated, type Mirrored } from '../bridge/log';
import { packVoid } from '../bridge/message';
import { forwardEvents, type Forwarding, signalStateOf } from '../runtime/events';
import { Delivery, MemberTopic } from '../wire';
import type { Signal } from './members';

/** Ties a signal or an event to its Qt signal. Each direction costs nothing until it has a listener. */
export class SignalLink implements Mirrored {
  readonly #state: SignalState | undefined;
  #forwarding: Forwarding | undefined;
  #isForwarding = false;
  #isReleased = false;

  constructor(
    private readonly target: object,
    private readonly receiver: number,
    private readonly index: number,
    private readonly signal: Signal,
  ) {
    if (signal.event) return;
    const state = (this.#state = signalStateOf((target as Record<string, unknown>)[signal.name]));
    if (state?.listeners.length) markOutdated(this);
    else if (state) (state.onConnect ??= new Set()).add(this.#hearListener);
  }

  /** Starts passing TypeScript's emissions to Qt. */
  forward(): void {
    if (this.#forwarding) return;
    const { name, event, codec, label } = this.signal;
    const source = { target: this.target, name, as: event ? ('event' as const) : undefined };
    const topic = this.#topic(MemberTopic.Signal);
    this.#isForwarding = true;
    try {
      this.#forwarding = forwardEvents(source, this.receiver, topic, codec, label);
    } finally {
      this.#isForwarding = false;
    }
  }

  /** Gives TypeScript's listeners what Qt has emitted. */
  emit(args: unknown[]): void {
    for (const listener of this.#state?.listeners ?? [])
      if (listener !== this.#forwarding?.listener) Reflect.apply(listener, undefined, args);
  }

  mirror(): void {
    if (this.#isReleased) return;
    beginEntry(Delivery.Now, this.receiver, this.#topic(MemberTopic.Listened));
    packVoid();
  }

  release(): void {
    this.#isReleased = true;
    this.#state?.onConnect?.delete(this.#hearListener);
    this.#forwarding?.release();
  }

  readonly #hearListener = (): void => {
    if (this.#isForwarding) return;
    this.#state!.onConnect!.delete(this.#hearListener);
    markOutdated(this);
  };

  #topic(kind: MemberTopic): number {
    return this.index * MemberTopic.Count + kind;
  }
}
