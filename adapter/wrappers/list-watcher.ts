import { markOutdated } from '../bridge/log';
import { asStored, joinSnapshots, type Snapshot, snapshot } from '../bridge/message';
import { writerOf } from '../codecs/codec';
import type { ArrayProbe } from '../tracking/array-probe';
import { Watcher } from '../tracking/atom';
import { contentProbe, isContainer } from '../tracking/reads';
import { Layout, MemberTopic } from '../wire';
import { PropertyWatcher } from './property-watcher';

/** Watches an array, but not its items. */
class ArrayWatcher extends Watcher {
  probe: ArrayProbe | undefined;
  #items: unknown[] | undefined;

  constructor(private readonly onChange: () => void) {
    super();
  }

  watch(items: unknown[] | undefined): void {
    this.#items = items;
    this.track();
  }

  protected override invalidate(): boolean {
    this.onChange();
    return true;
  }

  protected override evaluate(): void {
    this.probe = this.#items && (contentProbe(this.#items) as ArrayProbe);
    this.probe?.readAll();
  }
}

/** Mirrors a field that holds an array. Of items that were added at its end, it sends only those. */
export class ListWatcher extends PropertyWatcher {
  readonly #array = new ArrayWatcher(() => {
    markOutdated({ mirror: () => this.#followArray() });
    this.log();
  });
  /** How many items `latest` has, or -1 if more may have changed than the array's end. */
  #count = -1;
  #rewrites = 0;
  /** Whether the field or an item has changed since the last evaluation. */
  #isDisturbed = false;

  override release(): void {
    super.release();
    this.#array.watch(undefined);
    this.#count = -1;
  }

  override mirror(): void {
    // The array may have had its turn first.
    if (this.#isDisturbed) super.mirror();
  }

  override compare(): void {
    super.compare();
    this.#array.compare();
  }

  protected override invalidate(): boolean {
    this.#count = -1;
    this.#isDisturbed = true;
    return super.invalidate();
  }

  protected override evaluate(): void {
    this.#count = -1;
    this.#isDisturbed = false;
    super.evaluate();
  }

  protected override encode(value: unknown): Snapshot {
    const items = Array.isArray(value) && isContainer(value) ? value : undefined;
    this.#array.watch(items);
    if (!items) return super.encode(value);
    const all = this.#encodeFrom(items, 0, 0);
    this.#count = all.words[1];
    this.#rewrites = this.#array.probe!.rewrites;
    return all;
  }

  #encodeFrom(items: unknown[], start: number, firstHandle: number): Snapshot {
    const { codec, label } = this.property;
    const write = (): void => asStored(() => codec.writeFrom!(items, start));
    return snapshot(writerOf(write), undefined, label, firstHandle);
  }

  #followArray(): void {
    const { probe } = this.#array;
    const start = this.#count;
    if (!probe || start < 0 || probe.rewrites !== this.#rewrites || probe.target.length < start)
      return super.mirror();
    this.#array.watch(probe.target);
    if (probe.target.length === start) return;
    const tail = this.#encodeTail(probe.target, start);
    if (!tail || this.latest!.words.length + tail.words.length > Layout.MaxWords)
      return super.mirror();
    this.latest = joinSnapshots(this.latest!, tail);
    if (this.#count >= 0) this.#count += tail.words[1];
    this.send(MemberTopic.Appended, tail);
  }

  /** Undefined if an item is wrong, which a whole evaluation then reports. */
  #encodeTail(items: unknown[], start: number): Snapshot | undefined {
    let tail: Snapshot | undefined;
    try {
      this.trackMore(() => (tail = this.#encodeFrom(items, start, this.latest!.loans.length)));
    } catch {
      return undefined;
    }
    return tail;
  }
}
