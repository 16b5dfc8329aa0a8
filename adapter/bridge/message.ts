import type { Codec } from '../codecs/codec';
import { explain, Mismatch } from '../codecs/mismatch';
import { Layout, Tag } from '../wire';
import { type Attachment, hold } from './handles';
import { ints, putDouble, putWord, reserve, top } from './memory';

interface Loan {
  value: unknown;
  attachment: Attachment | undefined;
  classKey: number;
  objectId: number;
}

/** A value as it would cross: equal snapshots are equal values to Qt. */
export interface Snapshot {
  words: Int32Array;
  loans: Loan[];
}

// Handles are made only once the whole value has been written, so a failure leaks none.
let loans: Loan[] | undefined;
/** The number of the first of them. */
let firstLoan = 0;
let depth = 0;
let items = 0;
let subject = '';
let isReadAtOnce = false;
let isStored = false;

/** What the value being written belongs to, for errors that come later. */
export function currentLabel(): string {
  return subject;
}

/** Whether C++ reads the value being written before a script can change it. */
export function mayLendContent(): boolean {
  return isReadAtOnce;
}

/** Whether the value being written stays where it is, in a field or a row, to be written again. */
export function isStoredValue(): boolean {
  return isStored;
}

export function asStored<T>(write: () => T): T {
  const outer = isStored;
  isStored = true;
  try {
    return write();
  } finally {
    isStored = outer;
  }
}

export function countLoans(): number {
  return loans?.length ?? 0;
}

/** Returns the function that takes back all that is written from here on. */
export function checkpoint(): () => void {
  const [start, lent, counted] = [ints[top], countLoans(), items];
  return () => {
    ints[top] = start;
    items = counted;
    if (lent === 0) loans = undefined;
    else loans!.length = lent;
  };
}

/** Throws the Mismatch that writing the value would throw. */
export function validate(codec: Codec, value: unknown): void {
  const start = ints[top];
  asStored(() => encode(codec, value, undefined, start, true));
  ints[top] = start;
}

/** Writes a value that crosses by reference. */
export function lend(
  tag: Tag,
  value: unknown,
  attachment?: Attachment,
  classKey = -1,
  objectId = 0,
): void {
  putWord(tag, firstLoan + (loans ??= []).push({ value, attachment, classKey, objectId }) - 1);
}

/** Counts items that are written without `writePart`. */
export function countItems(count: number): void {
  if ((items += count) > Layout.MaxItems) throw Mismatch.tooMany();
}

/** Writes a part of a container. `step` places it in error messages. */
export function writePart(codec: Codec, value: unknown, step: string | number): void {
  try {
    if (++depth > Layout.MaxDepth) throw Mismatch.tooDeep();
    countItems(1);
    codec.write(value);
  } catch (error) {
    throw error instanceof Mismatch ? error.within(step) : error;
  } finally {
    depth--;
  }
}

/** Writes a value that C++ can keep apart from the message: (words, handles), then the value. */
export function writeIsolated(codec: Codec, value: unknown): void {
  const start = reserve(1);
  const own = encode(codec, value, undefined, start, false) ?? [];
  writeHead(start, own.length);
  for (const loan of own) (loans ??= []).push(loan);
}

/** With no `label`, a Mismatch is left for the caller to explain. */
function encode(
  codec: Codec,
  value: unknown,
  label: string | undefined,
  start: number,
  atOnce: boolean,
  first = 0,
): Loan[] | undefined {
  // A getter that runs meanwhile may start a message of its own.
  const outer = loans;
  const outerSubject = subject;
  const outerAtOnce = isReadAtOnce;
  const outerFirst = firstLoan;
  isReadAtOnce = atOnce;
  firstLoan = first;
  loans = undefined;
  if (depth === 0) items = 0;
  subject = label ?? subject;
  try {
    codec.write(value);
    return loans;
  } catch (error) {
    ints[top] = start;
    throw label === undefined ? error : explain(error, label);
  } finally {
    loans = outer;
    subject = outerSubject;
    isReadAtOnce = outerAtOnce;
    firstLoan = outerFirst;
  }
}

/** Fills in the word at `start` for the value above it. It is apart from `seal` to be inlined. */
export function writeHead(start: number, handles: number): void {
  ints[start * 2] = ints[top] - start - 1;
  ints[start * 2 + 1] = handles;
}

function seal(start: number, lent: Loan[] | undefined): void {
  writeHead(start, lent?.length ?? 0);
  if (lent === undefined) return;
  for (const loan of lent) {
    putWord(hold(loan.value, loan.attachment), loan.classKey);
    putDouble(loan.objectId);
  }
}

/**
 * Pushes a message on the stack, and returns where it starts. `label` begins any error message. With
 * none, a Mismatch is left for the caller to explain.
 */
export function pack(codec: Codec, value: unknown, label: string | undefined): number {
  const start = reserve(1);
  seal(start, encode(codec, value, label, start, true));
  return start;
}

/** Like `pack`, for a codec that `isScalar`, and so lends nothing and runs no getter. */
export function packScalar(codec: Codec, value: unknown, label: string): number {
  const start = reserve(1);
  try {
    codec.write(value);
  } catch (error) {
    ints[top] = start;
    throw explain(error, label);
  }
  writeHead(start, 0);
  return start;
}

/** Throws what writing the value would throw. */
export function check(codec: Codec, value: unknown, label: string): void {
  const start = ints[top];
  asStored(() => encode(codec, value, label, start, true));
  ints[top] = start;
}

/** Numbers its handles from `first` on. */
export function snapshot(codec: Codec, value: unknown, label: string, first = 0): Snapshot {
  const start = ints[top];
  const result = snapshotOf(start, encode(codec, value, label, start, false, first));
  ints[top] = start;
  return result;
}

/** Joins two lists, in time that depends on the second alone. The first then equals no other. */
export function joinSnapshots(list: Snapshot, tail: Snapshot): Snapshot {
  const length = list.words.length + tail.words.length - 2;
  const hasRoom = length * 4 <= list.words.buffer.byteLength;
  const words = new Int32Array(
    hasRoom ? list.words.buffer : new ArrayBuffer(length * 8),
    0,
    length,
  );
  if (!hasRoom) words.set(list.words);
  words.set(tail.words.subarray(2), list.words.length);
  words[1] += tail.words[1];
  for (const loan of tail.loans) list.loans.push(loan);
  return { words, loans: list.loans };
}

/** Writes a value that is to be kept, and returns what it lends. Fails back to `start`. */
export function encodeAlone(
  codec: Codec,
  value: unknown,
  label: string,
  start: number,
): Loan[] | undefined {
  return encode(codec, value, label, start, false);
}

/** What has been written from `start` on. */
export function snapshotOf(start: number, lent: Loan[] | undefined): Snapshot {
  return { words: ints.slice(start * 2, ints[top] * 2), loans: lent ?? [] };
}

/** Pushes a message that says nothing, and returns where it starts. */
export function packVoid(): number {
  const start = reserve(2);
  ints[start * 2] = 1;
  ints[start * 2 + 1] = 0;
  ints[start * 2 + 2] = Tag.Undefined;
  ints[start * 2 + 3] = 0;
  return start;
}

export function packSnapshot({ words, loans: lent }: Snapshot): void {
  const start = reserve(1 + words.length / 2);
  ints.set(words, (start + 1) * 2);
  seal(start, lent);
}

/** Whether they are equal but for which objects they lend. */
export function sameWords(a: Snapshot, b: Snapshot): boolean {
  if (a.words.length !== b.words.length) return false;
  for (let i = 0; i < a.words.length; i++) if (a.words[i] !== b.words[i]) return false;
  return true;
}

export function sameSnapshot(a: Snapshot | undefined, b: Snapshot | undefined): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined || !sameWords(a, b)) return false;
  return a.loans.every((loan, i) => Object.is(loan.value, b.loans[i].value));
}
