import { Layout, type Tag } from '../wire';
import { native } from './native';
import { specialise } from './specialise';

export const ints = new Int32Array(native.memory);
export const doubles = new Float64Array(native.memory);
const units = new Uint16Array(native.memory);
export const bytes = Buffer.from(native.memory);

/** Indexes into `ints`. */
export const top = 0;
export const crossing = 1;
export const logPending = 2;
const grownTo = 3;
export const entries = 4;
export const hasWatched = 5;

/** Throws unless the stack is memory up to there, or can be made so. */
export function makeRoom(words: number): void {
  if (words > ints[grownTo]) native.makeRoom(Math.min(words, Layout.MaxWords + 1));
}

/** Takes words from the stack, and returns the first. */
export function reserve(count: number): number {
  const at = ints[top];
  if (at + count > Layout.KeptWords) makeRoom(at + count);
  ints[top] = at + count;
  return at;
}

export function putWord(a: number, b: number): void {
  const at = reserve(1) * 2;
  ints[at] = a;
  ints[at + 1] = b;
}

/** A word with the tag, then the double. */
export function putTagged(tag: number, n: number, value: number): void {
  const at = reserve(2);
  ints[at * 2] = tag;
  ints[at * 2 + 1] = n;
  doubles[at + 1] = value;
}

export function putDouble(value: number): void {
  const at = reserve(1);
  doubles[at] = value;
}

/** Starts a value with `size` bytes of content, and returns their byte offset. */
export function putBlock(tag: Tag, count: number, size: number): number {
  const words = Math.ceil(size / 8);
  const at = reserve(1 + words);
  // Encodings are compared word by word, so the padding must not vary.
  doubles[at + words] = 0;
  ints[at * 2] = tag;
  ints[at * 2 + 1] = count;
  return (at + 1) * 8;
}

/** Up to this length, a loop over a text costs less than a call into Node. */
const shortText = 40;

export function putText(tag: Tag, text: string): void {
  const { length } = text;
  if (length > shortText) {
    bytes.write(text, putBlock(tag, length, length * 2), 'utf16le');
    return;
  }
  const words = (length + 3) >> 2;
  const at = reserve(1 + words);
  doubles[at + words] = 0;
  ints[at * 2] = tag;
  ints[at * 2 + 1] = length;
  const first = (at + 1) * 4;
  let i = 0;
  // Four at a time, since V8 unrolls no loop.
  for (; i + 4 <= length; i += 4) {
    units[first + i] = text.charCodeAt(i);
    units[first + i + 1] = text.charCodeAt(i + 1);
    units[first + i + 2] = text.charCodeAt(i + 2);
    units[first + i + 3] = text.charCodeAt(i + 3);
  }
  for (; i < length; i++) units[first + i] = text.charCodeAt(i);
}

/** The next word to read. */
export let cursor = 0;

export function seek(word: number): void {
  cursor = word;
}

export function peekTag(): Tag {
  return ints[cursor * 2];
}

export function peekWord(): number {
  return ints[cursor * 2 + 1];
}

/** Reads a word, and returns its second half. */
export function takeWord(): number {
  return ints[cursor++ * 2 + 1];
}

export function takeDouble(): number {
  return doubles[cursor++];
}

/** Skips `size` bytes of content, and returns their byte offset. */
export function takeBlock(size: number): number {
  const offset = cursor * 8;
  cursor += Math.ceil(size / 8);
  return offset;
}

/** For each short length, a function that passes that many units to `String.fromCharCode`. */
const textReaders = new Array<((first: number) => string) | undefined>(shortText + 1).fill(
  undefined,
);

function makeTextReader(length: number): (first: number) => string {
  const list = Array.from({ length }, (_, i) => `units[first + ${i}]`).join();
  return specialise({ units, fromUnits: String.fromCharCode }, `(first) => fromUnits(${list})`);
}

let textsRead = 0;

export function takeText(): string {
  const length = takeWord();
  const first = cursor * 4;
  cursor += (length + 3) >> 2;
  // A program that reads few texts, as any does while it starts, is not worth the compiling.
  if (length > shortText || (textsRead < 1000 && ++textsRead))
    return bytes.toString('utf16le', first * 2, (first + length) * 2);
  return (textReaders[length] ??= makeTextReader(length))(first);
}
