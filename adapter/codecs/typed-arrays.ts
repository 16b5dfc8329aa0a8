import { peekTag, putWord } from '../bridge/memory';
import { readAllContents } from '../tracking/reads';
import { Element, Tag } from '../wire';
import { writeBytes } from './binary';
import type { Codec } from './codec';
import { isListNext, readItems } from './containers';
import { Mismatch } from './mismatch';
import { isReferenceNext, readAny, readOriginal } from './read-any';
import { bigintCodec, intCodec, numberCodec } from './scalars';

interface TypedArrayClass {
  new (source: unknown[]): ArrayBufferView;
  readonly BYTES_PER_ELEMENT: number;
}

/** A typed array would wrap a number around that is out of its range. */
function itemCodec(element: keyof typeof Element, bits: number): Codec {
  if (element === 'Float32') return numberCodec;
  if (bits === 64) return bigintCodec(element === 'BigUint64');
  return element.startsWith('Uint')
    ? intCodec(0, 2 ** bits - 1)
    : intCodec(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1);
}

/** For the typed arrays that are neither bytes nor doubles. `name` is that of the class. */
export function typedArrayCodec(name: string, element: keyof typeof Element): Codec {
  const type = (globalThis as unknown as Record<string, TypedArrayClass>)[name];
  const item = itemCodec(element, type.BYTES_PER_ELEMENT * 8);
  const is = (value: unknown): value is ArrayBufferView =>
    ArrayBuffer.isView(value) && (value as Int8Array)[Symbol.toStringTag] === name;
  const codec: Codec = {
    name,
    is,
    isNext: isListNext,
    write(value) {
      if (!is(value)) throw Mismatch.wrongType(name, value);
      readAllContents(value);
      putWord(Tag.Numbers, Element[element]);
      writeBytes(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    },
    read() {
      if (isReferenceNext()) return readOriginal(codec);
      // QML's own Uint8Array and Uint8ClampedArray come as bytes.
      const isBytes = peekTag() === Tag.Bytes && element === 'Uint8';
      return new type(isBytes ? (readAny() as unknown[]) : readItems(name, () => item));
    },
  };
  return codec;
}
