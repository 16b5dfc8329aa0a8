/**
 * The code that a Worker may need and cannot ask C++ for: bundles by file name, and resources by
 * `qrc:` and their path. It is in shared memory, so a Worker pays only for what it reads.
 *
 * @module
 */

export type SharedTexts = Map<string, Uint8Array>;

const texts: SharedTexts = new Map();
/** Those that have been offered since the last Worker started. */
const unread = new Map<string, () => string>();

export function offerText(name: string, read: () => string): void {
  if (!texts.has(name)) unread.set(name, read);
}

/** All that have been offered, for a new Worker. */
export function shareTexts(): SharedTexts {
  for (const [name, read] of unread) {
    const text = read();
    const bytes = new Uint8Array(new SharedArrayBuffer(Buffer.byteLength(text)));
    Buffer.from(bytes.buffer).write(text);
    texts.set(name, bytes);
    unread.delete(name);
  }
  return texts;
}

/** Takes over the parent's texts, so that this Worker can read them and pass them on. */
export function adoptTexts(parents: SharedTexts): void {
  for (const [name, bytes] of parents) texts.set(name, bytes);
}

export function hasText(name: string): boolean {
  return texts.has(name);
}

export function readText(name: string): string {
  const bytes = texts.get(name);
  if (!bytes) throw new Error(`${name} is not available in a Worker`);
  return Buffer.from(bytes.buffer).toString();
}
