import { type Announcement, append, beginEntry, markOutdated, report } from '../bridge/log';
import type { Mirrored } from '../bridge/log';
import { packSnapshot, packVoid, sameSnapshot, type Snapshot, snapshot } from '../bridge/message';
import { errorCodec } from '../codecs/error';
import { states } from '../host/state';
import { isWatching, Watcher } from '../tracking/atom';
import { readProperty } from '../tracking/fields';
import { Delivery, MemberTopic } from '../wire';
import type { Property } from './members';

/** Keeps one property of a wrapper mirrored, and logs one signal however often it changes. */
export class PropertyWatcher extends Watcher implements Announcement, Mirrored {
  #latest: Snapshot | undefined;
  #announced: Snapshot | undefined;
  #logged = false;
  #stopped = false;

  constructor(
    private readonly owner: object,
    private readonly receiver: number,
    private readonly index: number,
    private readonly property: Property,
  ) {
    super();
    this.track();
    this.#announced = this.#latest;
    if (property.mirrored) markOutdated({ mirror: () => this.#sendValue() });
  }

  release(): void {
    this.#stopped = true;
    this.stop();
  }

  mirror(): void {
    if (this.#stopped) return;
    this.#dropDeletedObject();
    const sent = this.#latest;
    this.track();
    if (!sameSnapshot(sent, this.#latest)) this.#sendValue();
  }

  announce(): void {
    this.#logged = false;
    if (this.#stopped) return;
    if (!this.property.mirrored) this.track();
    const unchanged = sameSnapshot(this.#announced, this.#latest);
    this.#announced = this.#latest;
    if (unchanged) return;
    beginEntry(Delivery.Later, this.receiver, this.index * MemberTopic.Count + MemberTopic.Changed);
    packVoid();
  }

  protected override invalidate(): boolean {
    if (this.property.mirrored) markOutdated(this);
    // Two getters that write what the other reads would keep each other running for ever.
    else if (isWatching()) return false;
    if (!this.#logged) append(this);
    this.#logged = true;
    return true;
  }

  protected override evaluate(): void {
    const { name, codec, label, mirrored } = this.property;
    try {
      readProperty(this.owner, name);
      this.#latest = snapshot(codec, (this.owner as Record<string, unknown>)[name], label);
    } catch (error) {
      // The failure takes the value's place, so reading the field throws it. A getter throws anew
      // when read, and here it only matters whether it still fails.
      this.#latest = snapshot(errorCodec, mirrored ? error : 'failed', label);
      if (mirrored) report(error);
    }
  }

  /** A field that may be empty does not go on holding a Qt object that has been deleted. */
  #dropDeletedObject(): void {
    const { name, writable, empty } = this.property;
    const owner = this.owner as Record<string, unknown>;
    if (empty && writable && states.get(owner[name] as object)?.isGone)
      Reflect.set(owner, name, empty.value);
  }

  #sendValue(): void {
    if (this.#stopped) return;
    beginEntry(Delivery.Now, this.receiver, this.index * MemberTopic.Count + MemberTopic.Value);
    packSnapshot(this.#latest!);
  }
}
