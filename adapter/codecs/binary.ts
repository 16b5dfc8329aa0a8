import { types } from 'node:util';
import { bytes, doubles, makeRoom, peekTag, putBlock, putWord } from '../bridge/memory';
import { lend, mayLendContent, writePart } from '../bridge/message';
import { readAllContents } from '../tracking/reads';
import { Layout, Tag } from '../wire';
import type { Leaf } from './codec';
import { readItems } from './containers';
import { isPlainObject } from './plain-object';
import { orParsed } from './lenience';
import { Mismatch } from './mismatch';
import { isReferenceNext, readAny, readOriginal, takeContent } from './read-any';
import { numberCodec } from './scalars';

/** Lets C++ copy from a large array itself. Returns false if the content must be written. */
function lendContent(tag: Tag, view: ArrayBufferView): boolean {
  if (view.byteLength < Layout.BlobBytes || !mayLendContent()) return false;
  const { buffer, byteOffset, byteLength } = view;
  if (byteLength / 8 >= Layout.MaxWords) makeRoom(Infinity);
  putWord(tag, -1);
  lend(Tag.Object, new Uint8Array(buffer, byteOffset, byteLength));
  return true;
}

export function writeBytes(value: unknown): void {
  const view = types.isAnyArrayBuffer(value) ? new Uint8Array(value) : value;
  if (!types.isUint8Array(view)) throw Mismatch.wrongType('Uint8Array', value);
  readAllContents(value as object);
  if (lendContent(Tag.Bytes, view)) return;
  const offset = putBlock(Tag.Bytes, view.length, view.length);
  bytes.set(view, offset);
}

/** Inside an array or an object, QML turns a Uint8Array into a map from its indexes. */
function readOtherBytes(expected: string): Uint8Array {
  const value = orParsed(readAny(), (text) => new TextEncoder().encode(text));
  if (types.isUint8Array(value)) return value;
  if (types.isAnyArrayBuffer(value)) return new Uint8Array(value);
  const entries = isPlainObject(value) ? Object.entries(value) : undefined;
  const isByte = ([key, item]: [string, unknown], i: number): boolean =>
    key === String(i) && typeof item === 'number' && (item & 255) === item;
  if (!entries?.every(isByte)) throw Mismatch.wrongType(expected, value);
  return Uint8Array.from(entries, ([, item]) => item as number);
}

const isBytesNext = (): boolean => peekTag() === Tag.Bytes;

export const bufferCodec: Leaf = {
  name: 'Buffer',
  tag: Tag.Bytes,
  is: types.isUint8Array,
  isNext: isBytesNext,
  write: writeBytes,
  read: () => (isBytesNext() ? readAny() : Buffer.from(readOtherBytes('Buffer'))),
  readUntyped: () => Buffer.from(takeContent(1)),
};

export const bytesCodec: Leaf = {
  ...bufferCodec,
  name: 'Uint8Array',
  read: () => (isBytesNext() ? new Uint8Array(takeContent(1)) : readOtherBytes('Uint8Array')),
};

export const arrayBufferCodec: Leaf = {
  ...bufferCodec,
  name: 'ArrayBuffer',
  // Packages that declare one often give a Buffer.
  is: (value) => types.isAnyArrayBuffer(value) || types.isUint8Array(value),
  read: () =>
    isBytesNext() ? takeContent(1) : new Uint8Array(readOtherBytes('ArrayBuffer')).buffer,
};

/** Also takes an array of numbers, since both are a `QList<double>`. */
export const doublesCodec: Leaf = {
  name: 'Float64Array',
  tag: Tag.Doubles,
  is: types.isFloat64Array,
  isNext: () => peekTag() === Tag.Doubles,
  readUntyped: () => new Float64Array(takeContent(8)),
  write(value) {
    if (Array.isArray(value)) {
      if (value.length > Layout.MaxItems) throw Mismatch.tooMany();
      const wrong = value.findIndex((item) => typeof item !== 'number');
      if (wrong >= 0) writePart(numberCodec, value[wrong], wrong);
    } else if (!types.isFloat64Array(value)) {
      throw Mismatch.wrongType('Float64Array or number[]', value);
    } else if (lendContent(Tag.Doubles, value)) {
      return;
    }
    readAllContents(value);
    const offset = putBlock(Tag.Doubles, value.length, value.length * 8);
    doubles.set(value, offset / 8);
  },
  read: () =>
    peekTag() === Tag.Doubles
      ? readAny()
      : isReferenceNext()
        ? readOriginal(doublesCodec)
        : Float64Array.from(readItems('Float64Array', () => numberCodec) as number[]),
};
