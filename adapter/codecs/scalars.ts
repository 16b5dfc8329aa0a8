import {
  bytes,
  peekTag,
  putBlock,
  putTagged,
  putText,
  putWord,
  takeDouble,
  takeText,
  takeWord,
} from '../bridge/memory';
import type { Constant } from '../schema';
import { Tag } from '../wire';
import type { Codec, Leaf } from './codec';
import { orParsed, parseNumber } from './lenience';
import { Mismatch } from './mismatch';
import { readAny, unexpected } from './read-any';
import { takeUrl } from './url';

export const voidCodec: Codec = {
  name: 'void',
  write: () => putWord(Tag.Undefined, 0),
  read: () => void readAny(),
};

/** `std::monostate`. */
export const nothingCodec: Leaf = {
  name: 'undefined',
  tag: Tag.Undefined,
  is: (value) => value === undefined || value === null,
  isNext: () => peekTag() <= Tag.Null,
  write(value) {
    if (!nothingCodec.is(value)) throw Mismatch.wrongType('undefined', value);
    putWord(Tag.Undefined, 0);
  },
  read: () => (peekTag() <= Tag.Null ? void takeWord() : unexpected('undefined')),
};

export const booleanCodec: Leaf = {
  name: 'boolean',
  tag: Tag.Boolean,
  is: (value) => typeof value === 'boolean',
  isNext: () => peekTag() === Tag.Boolean,
  isScalar: true,
  isPrimitive: true,
  write(value) {
    if (typeof value !== 'boolean') throw Mismatch.wrongType('boolean', value);
    putWord(Tag.Boolean, value ? 1 : 0);
  },
  read: () => (peekTag() === Tag.Boolean ? takeWord() !== 0 : readOtherBoolean()),
};

function readOtherBoolean(): boolean {
  const value = orParsed(readAny(), (text) =>
    /^(true|false)$/.test(text) ? text === 'true' : undefined,
  );
  if (typeof value !== 'boolean') throw Mismatch.wrongType('boolean', value);
  return value;
}

export function isNumberNext(): boolean {
  return peekTag() === Tag.Int || peekTag() === Tag.Double;
}

function readNumber(expected: string): number {
  const tag = peekTag();
  if (tag === Tag.Int) return takeWord();
  if (tag === Tag.Double) {
    takeWord();
    return takeDouble();
  }
  return readLargeNumber(expected);
}

/** QML has no bigint, so its whole numbers may come as 64 bits. */
function readLargeNumber(expected: string): number {
  const value = orParsed(readAny(), parseNumber);
  if (typeof value === 'number') return value;
  if (typeof value !== 'bigint') throw Mismatch.wrongType(expected, value);
  if (!Number.isSafeInteger(Number(value))) throw Mismatch.outOfRange(expected, value);
  return Number(value);
}

export const numberCodec: Leaf = {
  name: 'number',
  tag: Tag.Double,
  is: (value) => typeof value === 'number',
  isNext: isNumberNext,
  isScalar: true,
  isPrimitive: true,
  write(value) {
    if (typeof value !== 'number') throw Mismatch.wrongType('number', value);
    putTagged(Tag.Double, 0, value);
  },
  read: () => readNumber('number'),
};

export function intCodec(min = -(2 ** 31), max = 2 ** 31 - 1): Codec {
  const name = max === 2 ** 31 - 1 ? 'Int' : `an integer from ${min} to ${max}`;
  function check(value: number): number {
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw Mismatch.outOfRange(name, value);
  }
  return {
    name,
    isScalar: true,
    isPrimitive: true,
    is: numberCodec.is,
    isNext: isNumberNext,
    write(value) {
      if (typeof value !== 'number') throw Mismatch.wrongType(name, value);
      if ((check(value) | 0) === value) putWord(Tag.Int, value);
      else numberCodec.write(value);
    },
    read: () => check(readNumber(name)),
  };
}

export function bigintCodec(unsigned = false, takesNumbers = false): Codec {
  function check(value: bigint): bigint {
    if ((unsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value)) === value) return value;
    throw Mismatch.outOfRange(`${unsigned ? 'an unsigned' : 'a'} bigint of 64 bits`, value);
  }
  return {
    name: 'bigint',
    is: (value) => typeof value === 'bigint',
    isNext: () => peekTag() === Tag.BigInt,
    isScalar: true,
    isPrimitive: true,
    write(given) {
      const value = takesNumbers && Number.isSafeInteger(given) ? BigInt(given as number) : given;
      if (typeof value !== 'bigint') throw Mismatch.wrongType('bigint', value);
      const bits = BigInt.asUintN(64, check(value));
      const offset = putBlock(Tag.BigInt, unsigned ? 1 : 0, 8);
      new BigUint64Array(bytes.buffer, offset, 1)[0] = bits;
    },
    read() {
      const value = orParsed(readAny(), (text) =>
        /^-?\d+$/.test(text) ? BigInt(text) : undefined,
      );
      if (typeof value === 'bigint') return check(value);
      if (typeof value !== 'number') throw Mismatch.wrongType('bigint', value);
      if (!Number.isInteger(value)) throw Mismatch.outOfRange('bigint', value);
      return check(BigInt(value));
    },
  };
}

export const stringCodec: Leaf = {
  name: 'string',
  tag: Tag.String,
  is: (value) => typeof value === 'string',
  isNext: () => peekTag() === Tag.String,
  isScalar: true,
  isPrimitive: true,
  write(value) {
    if (typeof value !== 'string') throw Mismatch.wrongType('string', value);
    putText(Tag.String, value);
  },
  read: () => (peekTag() === Tag.String ? takeText() : readUrlAsText()),
};

/** QML passes a url wherever a string is wanted. */
function readUrlAsText(): string {
  return peekTag() === Tag.Url ? takeUrl().shown : unexpected('string');
}

export function literalCodec(values: Constant[]): Codec {
  const name = values.map((value) => JSON.stringify(value)).join(' | ');
  const base = [stringCodec, numberCodec, booleanCodec].find(({ is }) => is(values[0]))!;
  const allowed = new Set<unknown>(values);
  function check(value: unknown): unknown {
    if (allowed.has(value)) return value;
    const fails = typeof value === typeof values[0] ? Mismatch.outOfRange : Mismatch.wrongType;
    throw fails(name, value);
  }
  return {
    name,
    isScalar: true,
    isPrimitive: true,
    is: (value) => allowed.has(value),
    isNext: base.isNext,
    write: (value) => base.write(check(value)),
    read() {
      if (base === booleanCodec) return check(base.read());
      if (base === numberCodec) return check(orParsed(readAny(), parseNumber));
      return check(peekTag() === Tag.Url ? readUrlAsText() : readAny());
    },
  };
}
