import { type Announcement, append, beginEntry, markOutdated, report } from '../bridge/log';
import type { Mirrored } from '../bridge/log';
import { pack, packScalar, packVoid } from '../bridge/message';
import { errorCodec } from '../codecs/error';
import type { FieldProbe } from '../tracking/field-probe';
import { Delivery, MemberTopic } from '../wire';
import type { Property } from './members';

/** Does a PropertyWatcher's job for a field that holds a primitive, which needs no snapshots. */
export class FieldWatcher implements Announcement, Mirrored {
  #announced: unknown;
  #outdated = true;
  #logged = false;

  constructor(
    private readonly probe: FieldProbe,
    private readonly receiver: number,
    private readonly index: number,
    private readonly property: Property,
  ) {
    probe.listener = this;
    probe.read();
    this.#announced = probe.value;
    markOutdated(this);
  }

  release(): void {
    const { probe } = this;
    if (probe.listener !== this) return;
    probe.listener = undefined;
    if (probe.subs === undefined) probe.unwatched();
  }

  compare(): void {
    this.probe.compare();
  }

  disturb(): void {
    if (!this.#outdated) markOutdated(this);
    this.#outdated = true;
    if (!this.#logged) append(this);
    this.#logged = true;
  }

  mirror(): void {
    const { probe } = this;
    const { codec, label } = this.property;
    if (probe.listener !== this) return;
    this.#outdated = false;
    if (probe.wanted === 0) probe.arm();
    beginEntry(Delivery.Now, this.receiver, this.index * MemberTopic.Count + MemberTopic.Value);
    try {
      packScalar(codec, probe.value, label);
    } catch (error) {
      // The failure takes the value's place, so reading the field throws it.
      pack(errorCodec, error, '');
      report(error);
    }
  }

  announce(): void {
    const { probe } = this;
    this.#logged = false;
    // A getter has written to the field since its value crossed.
    if (this.#outdated) this.mirror();
    if (probe.listener !== this || Object.is(probe.value, this.#announced)) return;
    this.#announced = probe.value;
    beginEntry(Delivery.Later, this.receiver, this.index * MemberTopic.Count + MemberTopic.Changed);
    packVoid();
  }
}
