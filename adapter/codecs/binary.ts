import { types } from 'node:util';
import { bytes, checkSize, doubles, peekTag, putBlock, putWord } from '../bridge/memory';
import { lend, mayLendContent, writePart } from '../bridge/message';
import { Layout, Tag } from '../wire';
import type { Codec } from './codec';
import { readItems } from './containers';
import { Mismatch } from './mismatch';
import { readAny, takeContent, unexpected } from './read-any';
import { numberCodec } from './scalars';

/** Lets C++ copy from a large array itself. Returns false if the content must be written. */
function lendContent(tag: Tag, view: ArrayBufferView): boolean {
  if (view.byteLength < Layout.BlobBytes || !mayLendContent()) return false;
  const { buffer, byteOffset, byteLength } = view;
  if (byteLength / 8 >= Layout.MaxWords) checkSize(byteLength / 8);
  putWord(tag, -1);
  lend(Tag.Object, new Uint8Array(buffer, byteOffset, byteLength));
  return true;
}

function writeBytes(value: unknown): void {
  const view = types.isAnyArrayBuffer(value) ? new Uint8Array(value) : value;
  if (!types.isUint8Array(view)) throw Mismatch.wrongType('Uint8Array', value);
  if (lendContent(Tag.Bytes, view)) return;
  const offset = putBlock(Tag.Bytes, view.length, view.length);
  bytes.set(view, offset);
}

export const bufferCodec: Codec = {
  name: 'Buffer',
  write: writeBytes,
  read: () => (peekTag() === Tag.Bytes ? readAny() : unexpected('Buffer')),
};

export const bytesCodec: Codec = {
  name: 'Uint8Array',
  write: writeBytes,
  read() {
    if (peekTag() !== Tag.Bytes) unexpected('Uint8Array');
    return new Uint8Array(takeContent(1));
  },
};

/** Also takes an array of numbers, since both are a `QList<double>`. */
export const doublesCodec: Codec = {
  name: 'Float64Array',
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
    const offset = putBlock(Tag.Doubles, value.length, value.length * 8);
    doubles.set(value, offset / 8);
  },
  read: () =>
    peekTag() === Tag.Doubles
      ? readAny()
      : Float64Array.from(readItems('Float64Array', () => numberCodec) as number[]),
};
