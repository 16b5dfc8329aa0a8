import { types } from 'node:util';
import { Atom, Doubt, doubt, tracking } from './atom';
import { lookUpGetter } from './field-probe';
import { isOwnedByLibrary } from './libraries';
import { effort, Probe } from './probe';

/** Up to this many parts, a copy costs less than putting it off does. */
const smallSize = 256;
/** Comparing a larger buffer would stall the host. */
const mostBytes = 64 << 20;

/** Watches all that a container holds, but not what is inside those values. */
export abstract class ContentProbe<Copy = unknown> extends Probe {
  /** The evaluation that has last read the container in depth. */
  readInDepth = 0;
  /** Undefined while taking it is put off. */
  protected copy: Copy | undefined = undefined;
  #comparedIn = 0;

  protected abstract size(): number;
  protected abstract takeCopy(): Copy;
  protected abstract differsFrom(copy: Copy): boolean;

  /** For a reader that goes through all of it, and so can afford the copy. */
  readAll(): void {
    const wasStale = this.wanted === 0;
    this.read();
    if (wasStale && this.copy === undefined) this.#copyNow();
  }

  override changed(): void {
    super.changed();
    this.copy = undefined;
  }

  override compare(): void {
    if (this.#comparedIn === tracking.round || this.wanted === 0) return;
    this.#comparedIn = tracking.round;
    if (this.copy !== undefined) return super.compare();
    // Nothing tells whether it has changed since it was read.
    if (this.#copyNow()) this.tellWatchers();
  }

  /** Goes on watching, unlike `changed`. */
  protected tellWatchers(): void {
    Atom.prototype.changed.call(this);
  }

  /** A getter that reads a large map's size must not cost a copy after each change. */
  protected override remember(): void {
    if (this.size() <= smallSize) this.#copyNow();
  }

  protected override differs(): boolean {
    return this.differsFrom(this.copy!);
  }

  #copyNow(): boolean {
    try {
      this.copy = this.takeCopy();
    } catch {
      // As for a buffer that has been detached.
    }
    return this.copy !== undefined;
  }
}

/** An object's own properties that hold data: a name, its value, the next name and so on. */
function listProperties(object: object): unknown[] {
  const parts: unknown[] = [];
  for (const name of Object.keys(object))
    parts.push(name, lookUpGetter.call(object, name) ?? (object as Record<string, unknown>)[name]);
  return parts;
}

function listerOf(object: object): (object: never) => unknown[] {
  if (types.isDate(object)) return (date: Date) => [Date.prototype.getTime.call(date)];
  if (object instanceof URL) return (url: URL) => [url.href];
  const collection = types.isMap(object) ? Map : types.isSet(object) ? Set : undefined;
  if (!collection) return listProperties;
  return (items: object) => {
    const parts: unknown[] = [];
    (collection as typeof Map).prototype.forEach.call(items, (item, key) => parts.push(key, item));
    return parts;
  };
}

/** For a map, a set, a date, a URL, or the properties of any other object. */
export class PartsProbe extends ContentProbe<unknown[]> {
  readonly #list = listerOf(this.target) as (object: object) => unknown[];
  /** Counting an object's properties costs as much as listing them. */
  #lastSize = 0;

  override parts(): readonly unknown[] {
    return this.copy ?? this.#list(this.target);
  }

  protected override size(): number {
    return this.#lastSize;
  }

  protected override takeCopy(): unknown[] {
    const parts = this.#list(this.target);
    effort.spent += 32 + 12 * (this.#lastSize = parts.length);
    return parts;
  }

  protected override differsFrom(copy: unknown[]): boolean {
    const parts = this.takeCopy();
    return parts.length !== copy.length || parts.some((part, i) => !Object.is(part, copy[i]));
  }
}

/** For a buffer, or a view of one. */
export class BytesProbe extends ContentProbe<Buffer> {
  override parts(): unknown[] {
    return [];
  }

  protected override size(): number {
    return (this.target as ArrayBuffer).byteLength / 8;
  }

  protected override takeCopy(): Buffer {
    return Buffer.from(this.#bytes());
  }

  protected override differsFrom(copy: Buffer): boolean {
    return !copy.equals(this.#bytes());
  }

  #bytes(): Uint8Array {
    const { target } = this;
    const view = ArrayBuffer.isView(target) ? target : new Uint8Array(target as ArrayBuffer);
    // Another thread may write at any time, and comparing would never come to rest.
    const isSkipped = types.isSharedArrayBuffer(view.buffer) || view.byteLength > mostBytes;
    const size = isSkipped ? 0 : view.byteLength;
    effort.spent += 100 + size / 8;
    return size === 0 ? new Uint8Array() : new Uint8Array(view.buffer, view.byteOffset, size);
  }
}

/** For a proxy, whose traps are not to run. It hears only of compiled writes. */
export class ProxyProbe extends ContentProbe<true> {
  readonly #isTracked = isOwnedByLibrary(this.target);

  override read(): void {
    super.read();
    if (!this.#isTracked) doubt(Doubt.Untracked);
  }

  override parts(): unknown[] {
    return [];
  }

  protected override size(): number {
    return 0;
  }

  protected override takeCopy(): true {
    return true;
  }

  protected override differsFrom(): boolean {
    return false;
  }
}
