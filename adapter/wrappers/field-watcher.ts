import { type Announcement, append, beginEntry, markOutdated, report } from '../bridge/log';
import type { Mirrored } from '../bridge/log';
import { pack, packScalar, packVoid } from '../bridge/message';
import { errorCodec } from '../codecs/error';
import type { Cell, CellListener } from '../tracking/cell';
import { Delivery, MemberTopic } from '../wire';
import type { Property } from './members';

/** Does a PropertyWatcher's job for a field that holds a primitive, which needs no snapshots. */
export class FieldWatcher implements CellListener, Announcement, Mirrored {
  #announced: unknown;
  #outdated = true;
  #logged = false;

  constructor(
    private readonly cell: Cell,
    private readonly receiver: number,
    private readonly index: number,
    private readonly property: Property,
  ) {
    cell.listener = this;
    cell.isWatched = true;
    this.#announced = cell.stored;
    markOutdated(this);
  }

  release(): void {
    if (this.cell.listener === this) this.cell.listener = undefined;
  }

  disturb(): void {
    if (!this.#outdated) markOutdated(this);
    this.#outdated = true;
    if (!this.#logged) append(this);
    this.#logged = true;
  }

  mirror(): void {
    const { cell } = this;
    const { codec, label } = this.property;
    if (cell.listener !== this) return;
    this.#outdated = false;
    cell.isWatched = true;
    beginEntry(Delivery.Now, this.receiver, this.index * MemberTopic.Count + MemberTopic.Value);
    try {
      packScalar(codec, cell.stored, label);
    } catch (error) {
      // The failure takes the value's place, so reading the field throws it.
      pack(errorCodec, error, '');
      report(error);
    }
  }

  announce(): void {
    const { cell } = this;
    this.#logged = false;
    if (cell.listener !== this || Object.is(cell.stored, this.#announced)) return;
    // A getter has written to the field since its value crossed.
    if (this.#outdated) this.mirror();
    this.#announced = cell.stored;
    beginEntry(Delivery.Later, this.receiver, this.index * MemberTopic.Count + MemberTopic.Changed);
    packVoid();
  }
}
