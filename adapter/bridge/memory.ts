import { Layout, type Tag } from '../wire';
import { native } from './native';

export const ints = new Int32Array(native.memory);
export const doubles = new Float64Array(native.memory);
export const units = new Uint16Array(native.memory);
export const bytes = Buffer.from(native.memory);

/** Indexes into `ints`. */
export const top = 0;
export const crossing = 1;
export const logPending = 2;
const oversized = 3;

/** Takes words from the stack, and returns the first. */
export function reserve(count: number): number {
  const at = ints[top];
  if (at + count > Layout.KeptWords) {
    if (at + count > Layout.MaxWords) throw new RangeError('a value is larger than 1 GiB');
    ints[oversized] = 1;
  }
  ints[top] = at + count;
  return at;
}

export function putWord(a: number, b: number): void {
  const at = reserve(1) * 2;
  ints[at] = a;
  ints[at + 1] = b;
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

export function putText(tag: Tag, text: string): void {
  const offset = putBlock(tag, text.length, text.length * 2);
  // Below this length, the loop costs less than a call into Node.
  if (text.length > 24) bytes.write(text, offset, 'utf16le');
  else for (let i = 0; i < text.length; i++) units[offset / 2 + i] = text.charCodeAt(i);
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

export function takeText(): string {
  const size = takeWord() * 2;
  const offset = takeBlock(size);
  return bytes.toString('utf16le', offset, offset + size);
}
