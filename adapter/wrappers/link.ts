import type { Attachment } from '../bridge/handles';
import { fieldProbe } from '../tracking/field-probe';
import { effort } from '../tracking/probe';
import { MemberTopic } from '../wire';
import { FieldWatcher } from './field-watcher';
import { ListWatcher } from './list-watcher';
import type { MemberTable, Property } from './members';
import { PropertyWatcher, type Watched } from './property-watcher';
import { SignalLink } from './signal-link';

/** An object, or a class or module for its statics, with the members that C++ knows it by. */
export interface Subject {
  readonly target: object;
  readonly members: MemberTable;
  /** Whether its code is a package's, and so has no barriers. */
  readonly foreign: boolean;
  /** Whether a property may change with no word from anyone. */
  readonly hasDoubts?: boolean;
  /** Evaluates those properties again. */
  checkDoubts?(): void;
}

/** Ties an object to its wrapper for as long as the wrapper lives. */
export class Link implements Subject, Attachment, Watched {
  hasDoubts = false;
  readonly #watchers: (PropertyWatcher | FieldWatcher | undefined)[];
  readonly signals: SignalLink[];
  #comparedFor = 0;

  constructor(
    readonly target: object,
    /** The id by which C++ knows the wrapper. */
    readonly receiver: number,
    readonly members: MemberTable,
    readonly foreign: boolean,
    /** The names of the methods to run when QML has made the object. */
    readonly completed: string[],
  ) {
    this.#watchers = members.properties.map((property, index) =>
      property.mirrored ? this.#mirror(property, index) : undefined,
    );
    this.signals = members.signals.map(
      (signal, index) => new SignalLink(target, this.receiver, index, signal),
    );
  }

  /** Getters and events cost nothing until something connects to their signal. */
  watch(topic: number): void {
    const index = Math.floor(topic / MemberTopic.Count);
    if (topic % MemberTopic.Count === MemberTopic.Changed) {
      const property = this.members.properties[index];
      this.#watchers[index] ??= new PropertyWatcher(this, index, property).start();
    } else {
      this.signals[index].forward();
    }
  }

  checkDoubts(): void {
    for (const watcher of this.#watchers)
      if (watcher instanceof PropertyWatcher) watcher.checkDoubts();
  }

  compare(suspicion: number, evaluates: boolean): boolean {
    if (this.#comparedFor === suspicion) return true;
    this.#comparedFor = suspicion;
    effort.spent += 20 + 4 * this.#watchers.length;
    for (const watcher of this.#watchers) {
      watcher?.compare();
      if (evaluates && watcher instanceof PropertyWatcher) watcher.sweepDoubts();
    }
    return true;
  }

  release(): void {
    for (const watcher of this.#watchers) watcher?.release();
    for (const signal of this.signals) signal.release();
  }

  #mirror(property: Property, index: number): PropertyWatcher | FieldWatcher {
    const { name, codec } = property;
    const probe = fieldProbe(this.target, name);
    if (probe.isData && codec.isPrimitive && !probe.listener)
      return new FieldWatcher(probe, this.receiver, index, property);
    return new (codec.writeFrom ? ListWatcher : PropertyWatcher)(this, index, property).start();
  }
}
