import type { Attachment } from '../bridge/handles';
import { forwardEvents } from '../runtime/events';
import { trackField } from '../tracking/fields';
import { MemberTopic } from '../wire';
import { objectIdOf } from './instances';
import type { MemberTable } from './members';
import { PropertyWatcher } from './property-watcher';

/** An object, or a class or module for its statics, with the members that C++ knows it by. */
export interface Subject {
  readonly target: object;
  readonly members: MemberTable;
  /** Called after C++ has run a method or a setter. */
  touched?(result?: unknown): void;
}

/** Ties an object to its wrapper for as long as the wrapper lives. */
export class Link implements Subject, Attachment {
  readonly #receiver: number;
  readonly #watchers: (PropertyWatcher | undefined)[];
  readonly #subscriptions: (Required<Attachment> | undefined)[] = [];

  constructor(
    readonly target: object,
    readonly members: MemberTable,
    private readonly foreign: boolean,
  ) {
    this.#receiver = objectIdOf(target);
    // A constructor tracks its own fields, but not those of a package or an unwrapped subclass.
    for (const { name, type } of members.properties)
      if (Object.hasOwn(target, name)) trackField(target, name, foreign || type.kind === 'opaque');
    this.#watchers = members.properties.map((property, index) =>
      property.mirrored ? new PropertyWatcher(target, this.#receiver, index, property) : undefined,
    );
  }

  /** Getters and events cost nothing until something connects to their signal. */
  watch(topic: number): void {
    const { target, members } = this;
    const index = Math.floor(topic / MemberTopic.Count);
    if (topic % MemberTopic.Count === MemberTopic.Changed) {
      const property = members.properties[index];
      this.#watchers[index] ??= new PropertyWatcher(target, this.#receiver, index, property);
    } else {
      const { name, event, codec, label } = members.signals[index];
      const source = { target, name, as: event ? ('event' as const) : undefined };
      this.#subscriptions[index] ??= forwardEvents(source, this.#receiver, topic, codec, label);
    }
  }

  /** A package's private state is out of sight, so any call may have changed any property. */
  touched(result?: unknown): void {
    if (!this.foreign) return;
    for (const watcher of this.#watchers) watcher?.disturb();
    const again = (): void => this.touched();
    if (result instanceof Promise) result.then(again, again);
  }

  release(): void {
    for (const watcher of this.#watchers) watcher?.release();
    for (const subscription of this.#subscriptions) subscription?.release();
  }
}
