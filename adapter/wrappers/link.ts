import type { Attachment } from '../bridge/handles';
import { trackField } from '../tracking/fields';
import { MemberTopic } from '../wire';
import { FieldWatcher } from './field-watcher';
import { objectIdOf } from './instances';
import type { MemberTable } from './members';
import { PropertyWatcher } from './property-watcher';
import { SignalLink } from './signal-link';

/** An object, or a class or module for its statics, with the members that C++ knows it by. */
export interface Subject {
  readonly target: object;
  readonly members: MemberTable;
  /** Whether its class is a package's. */
  readonly foreign?: boolean;
  /** Called after C++ has run a method or a setter of such a one. */
  touched?(result?: unknown): void;
}

/** Ties an object to its wrapper for as long as the wrapper lives. */
export class Link implements Subject, Attachment {
  readonly #receiver: number;
  readonly #watchers: (PropertyWatcher | FieldWatcher | undefined)[];
  readonly signals: SignalLink[];

  constructor(
    readonly target: object,
    readonly members: MemberTable,
    readonly foreign: boolean,
    /** The names of the methods to run when QML has made the object. */
    readonly completed: string[],
  ) {
    this.#receiver = objectIdOf(target);
    this.#watchers = members.properties.map((property, index) => {
      const { name, isOpaque, mirrored, codec } = property;
      // A constructor tracks its own fields, but not those of a package or an unwrapped subclass.
      const cell = Object.hasOwn(target, name) && trackField(target, name, foreign || isOpaque);
      if (!mirrored) return undefined;
      return cell && codec.isPrimitive
        ? new FieldWatcher(cell, this.#receiver, index, property)
        : new PropertyWatcher(target, this.#receiver, index, property);
    });
    this.signals = members.signals.map(
      (signal, index) => new SignalLink(target, this.#receiver, index, signal),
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
      this.signals[index].forward();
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
    for (const signal of this.signals) signal.release();
  }
}
