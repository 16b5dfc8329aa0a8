import { type Announcement, append, beginEntry, markOutdated, report } from '../bridge/log';
import type { Mirrored } from '../bridge/log';
import {
  asStored,
  packSnapshot,
  packVoid,
  sameSnapshot,
  sameWords,
  type Snapshot,
  snapshot,
} from '../bridge/message';
import { errorCodec } from '../codecs/error';
import { states } from '../host/state';
import { Doubt, isWatching, Watcher } from '../tracking/atom';
import { milliseconds } from '../tracking/credit';
import { effort } from '../tracking/probe';
import { readField } from '../tracking/reads';
import { bitOf, Stamp } from '../tracking/stamp';
import { readPossibleStore } from '../tracking/stores';
import { scripts } from '../tracking/sweep';
import { Delivery, MemberTopic } from '../wire';
import type { Property } from './members';

/** A slot that hears of a clock's new time, and calls its object, would otherwise run for ever. */
const maxChangesBySlots = 16;

/** The object whose property is watched. */
export interface Watched {
  readonly target: object;
  readonly receiver: number;
  /** Set once a property is in doubt. */
  hasDoubts: boolean;
}

/** Keeps one property of a wrapper mirrored, and logs one signal however often it changes. */
export class PropertyWatcher extends Watcher implements Announcement, Mirrored {
  protected latest: Snapshot | undefined;
  #announced: Snapshot | undefined;
  /** What the last evaluation threw, without its stack. */
  #failure: string | undefined;
  #logged = false;
  #stopped = false;
  /** Whether it gives another value each time, so that evaluating it would be the only change. */
  #isRestless = false;
  #changesBySlots = 0;
  #lastCost = 0;

  constructor(
    private readonly watched: Watched,
    private readonly index: number,
    protected readonly property: Property,
  ) {
    super();
  }

  start(): this {
    this.track();
    this.#announced = this.latest;
    if (this.property.mirrored) markOutdated({ mirror: () => this.send(MemberTopic.Value) });
    return this;
  }

  release(): void {
    this.#stopped = true;
    this.stop();
  }

  mirror(): void {
    if (this.#stopped) return;
    this.#dropDeletedObject();
    if (this.#evaluatesAnew()) this.send(MemberTopic.Value);
  }

  announce(): void {
    this.#logged = false;
    if (this.#stopped) return;
    if (!this.property.mirrored) this.track();
    const unchanged = sameSnapshot(this.#announced, this.latest);
    this.#announced = this.latest;
    if (unchanged) return;
    this.#beginEntry(Delivery.Later, MemberTopic.Changed);
    packVoid();
  }

  /** After a call on its object. */
  checkDoubts(): void {
    if (this.doubt === Doubt.None || this.#stopped || this.#logged || this.#mayLoop()) return;
    if (this.#hasChangedUnreported()) this.#foundChange();
  }

  /** After any script that has no barriers. */
  sweepDoubts(): void {
    if (this.doubt !== Doubt.Untracked || this.#stopped || this.#logged) return;
    if (this.#isRestless || this.#mayLoop()) return;
    const start = milliseconds();
    const hasChanged = this.#hasChangedUnreported();
    const cost = Math.ceil((milliseconds() - start) * 1e6);
    // The lesser of two, since one may span a pause of the process.
    effort.spent += Math.min(cost, this.#lastCost);
    this.#lastCost = cost;
    if (!hasChanged) return;
    effort.found++;
    this.#isRestless = this.#evaluatesAnew() && this.#evaluatesAnew();
    this.#foundChange();
  }

  protected override invalidate(): boolean {
    if (this.property.mirrored) markOutdated(this);
    // Two getters that write what the other reads would keep each other running for ever.
    else if (isWatching()) return false;
    this.log();
    return true;
  }

  protected override evaluate(): void {
    const { name, mirrored } = this.property;
    const { target } = this.watched;
    try {
      if (readField(target, name)?.isUntracked) readPossibleStore(target);
      const value = (target as Record<string, unknown>)[name];
      this.latest = mirrored ? asStored(() => this.encode(value)) : this.encode(value);
      this.#failure = undefined;
    } catch (error) {
      this.#fail(error);
    }
    if (this.doubt !== Doubt.None) this.watched.hasDoubts = true;
  }

  protected encode(value: unknown): Snapshot {
    return snapshot(this.property.codec, value, this.property.label);
  }

  protected log(): void {
    if (!this.#logged) append(this);
    this.#logged = true;
  }

  protected send(topic: MemberTopic, content = this.latest!): void {
    if (this.#stopped) return;
    this.#beginEntry(Delivery.Now, topic);
    packSnapshot(content);
  }

  #beginEntry(delivery: Delivery, topic: MemberTopic): void {
    beginEntry(delivery, this.watched.receiver, this.index * MemberTopic.Count + topic);
  }

  /** Returns whether the value has changed. */
  #evaluatesAnew(): boolean {
    const before = this.latest;
    this.track();
    return !sameSnapshot(before, this.latest);
  }

  /**
   * The failure takes the value's place, so reading the field throws it. A getter throws anew when
   * read, and here it only matters whether it still fails.
   */
  #fail(error: unknown): void {
    const { label, mirrored } = this.property;
    const failure = mirrored && error instanceof Error ? error.message : '';
    if (failure === this.#failure) return;
    this.#failure = failure;
    this.latest = snapshot(errorCodec, mirrored ? error : 'failed', label);
    if (mirrored) report(error);
  }

  /** A getter that makes new objects each time has not changed for that, and views keep the old. */
  #hasChangedUnreported(): boolean {
    const before = this.latest!;
    if (!this.#evaluatesAnew()) return false;
    return !sameWords(before, this.latest!) || !this.#evaluatesAnew();
  }

  #mayLoop(): boolean {
    if (!scripts.areCalledBySlot) this.#changesBySlots = 0;
    return this.#changesBySlots >= maxChangesBySlots;
  }

  #foundChange(): void {
    this.#changesBySlots++;
    if (this.property.mirrored) markOutdated({ mirror: () => this.send(MemberTopic.Value) });
    this.log();
  }

  /** A field that may be empty does not go on holding a Qt object that has been deleted. */
  #dropDeletedObject(): void {
    const { name, writable, empty } = this.property;
    const owner = this.watched.target as Record<string, unknown>;
    if (!empty || !writable || !states.get(owner[name] as object)?.isGone) return;
    Reflect.set(owner, name, empty.value);
    Stamp.written(owner, bitOf(name));
  }
}
