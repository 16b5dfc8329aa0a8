import { types } from 'node:util';
import { cursor, ints, peekTag, putTagged, putWord, seek, takeWord, top } from '../bridge/memory';
import { writePart } from '../bridge/message';
import { specialise } from '../bridge/specialise';
import { readAllContents } from '../tracking/reads';
import { Layout, Tag } from '../wire';
import type { Codec } from './codec';
import { isLenient } from './lenience';
import { Mismatch } from './mismatch';
import { isReferenceNext, readAny, readOriginal, unexpected } from './read-any';

/** Vue's maps and sets are proxies, and MobX's are classes that only say what they are. */
function standsFor(value: unknown, name: 'Map' | 'Set'): boolean {
  return (value as Record<symbol, unknown> | null | undefined)?.[Symbol.toStringTag] === name;
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return types.isMap(value) || standsFor(value, 'Map');
}

export function isSet(value: unknown): value is Set<unknown> {
  return types.isSet(value) || standsFor(value, 'Set');
}

export function readPart(codec: Codec, step: string | number): unknown {
  try {
    return codec.read();
  } catch (error) {
    throw error instanceof Mismatch ? error.within(step) : error;
  }
}

/** Reads a number that has come in a block as if it had come alone. */
function readNumberAs(codec: Codec, value: number, index: number): unknown {
  const [start, resume] = [ints[top], cursor];
  putTagged(Tag.Double, 0, value);
  seek(start);
  try {
    return readPart(codec, index);
  } finally {
    ints[top] = start;
    seek(resume);
  }
}

export function isListNext(): boolean {
  return peekTag() === Tag.List || peekTag() === Tag.Doubles;
}

export function readItems(name: string, codecAt: (index: number) => Codec): unknown[] {
  if (peekTag() === Tag.Doubles)
    return Array.from(readAny() as Float64Array, (value, i) => readNumberAs(codecAt(i), value, i));
  // An INI file cannot tell a list of one from its item.
  if (peekTag() === Tag.String && isLenient()) return [readPart(codecAt(0), 0)];
  if (peekTag() !== Tag.List) unexpected(name);
  const items: unknown[] = [];
  for (let i = 0, count = takeWord(); i < count; i++) items.push(readPart(codecAt(i), i));
  return items;
}

export function listCodec(item: Codec): Codec {
  const name = /[|>]/.test(item.name) ? `Array<${item.name}>` : `${item.name}[]`;
  // A loop of its own, since V8 turns the arrays that one loop meets into the most general kind.
  let writeItems: Codec['writeFrom'];
  function writeFrom(items: unknown[], start: number): void {
    const count = items.length;
    if (count > Layout.MaxItems) throw Mismatch.tooMany();
    putWord(Tag.List, count - start);
    if (count - start <= 64 && count <= 1000) {
      for (let i = start; i < count; i++) writePart(item, items[i], i);
      return;
    }
    writeItems ??= specialise<typeof writeFrom>(
      { item, writePart },
      `(items, start) => {
        for (let i = start, count = items.length; i < count; i++) writePart(item, items[i], i);
      }`,
    );
    writeItems(items, start);
  }
  const codec: Codec = {
    name,
    writeFrom,
    is: (value) => Array.isArray(value) || isSet(value),
    isNext: isListNext,
    write(value) {
      const items = Array.isArray(value) ? value : isSet(value) && [...value];
      if (!items) throw Mismatch.wrongType(name, value);
      readAllContents(value as object);
      writeFrom(items, 0);
    },
    read() {
      if (isReferenceNext()) {
        const original = readOriginal(codec) as Iterable<unknown>;
        return Array.isArray(original) ? original : [...original];
      }
      const isBlock = peekTag() === Tag.Doubles && item.name === 'number';
      return isBlock ? Array.from(readAny() as Float64Array) : readItems(name, () => item);
    },
  };
  return codec;
}

export function setCodec(item: Codec): Codec {
  const list = listCodec(item);
  return {
    name: `Set<${item.name}>`,
    is: list.is,
    isNext: isListNext,
    write: list.write,
    read: () => new Set(list.read() as unknown[]),
  };
}

export function tupleCodec(items: Codec[]): Codec {
  const name = `[${items.map((item) => item.name).join(', ')}]`;
  const surplus: Codec = { name, write: () => {}, read: () => unexpected('no further item') };
  // Optional items may be missing from the end.
  const required = items.findLastIndex((item) => !item.name.endsWith('| undefined')) + 1;
  const codec: Codec = {
    name,
    is: (value) => Array.isArray(value) && value.length <= items.length,
    isNext: isListNext,
    write(value) {
      if (!Array.isArray(value) || value.length > items.length)
        throw Mismatch.wrongType(name, value);
      readAllContents(value);
      putWord(Tag.List, items.length);
      items.forEach((item, i) => writePart(item, value[i], i));
    },
    read() {
      if (isReferenceNext()) return readOriginal(codec);
      const values = readItems(name, (i) => items[i] ?? surplus);
      if (values.length < required) throw Mismatch.wrongType(name, values);
      return values;
    },
  };
  return codec;
}

/**
 * One `std::optional` or null pointer stands for whichever of null and undefined the type allows.
 * Where it allows both, `inner` is the optional for null, and each keeps its own.
 */
export function optionalCodec(inner: Codec, absent: null | undefined, both: boolean): Codec {
  return {
    name: `${inner.name} | ${absent}`,
    isScalar: inner.isScalar,
    isPrimitive: inner.isPrimitive,
    writeFrom: inner.writeFrom,
    isFunction: inner.isFunction,
    is: (value) => value === undefined || value === null || inner.is?.(value) !== false,
    isNext: () => peekTag() <= Tag.Null || inner.isNext?.() !== false,
    write(value) {
      if (value === undefined || (value === null && !both))
        putWord(absent === null ? Tag.Null : Tag.Undefined, 0);
      else inner.write(value);
    },
    read() {
      const tag = peekTag();
      if (tag !== Tag.Undefined && (tag !== Tag.Null || both)) return inner.read();
      takeWord();
      return absent;
    },
  };
}
