import { types } from 'node:util';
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
import { readAllContents } from '../tracking/reads';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { errorCodec } from './error';
import { orParsed, parseNumber } from './lenience';
import { Mismatch } from './mismatch';
import { readAny, takeUrl, unexpected } from './read-any';

export const voidCodec: Codec = {
  name: 'void',
  write: () => putWord(Tag.Undefined, 0),
  read: () => void readAny(),
};

export const booleanCodec: Codec = {
  name: 'boolean',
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

export const numberCodec: Codec = {
  name: 'number',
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

export const stringCodec: Codec = {
  name: 'string',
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

export function literalCodec(values: (string | number)[]): Codec {
  const name = values.map((value) => JSON.stringify(value)).join(' | ');
  const base = typeof values[0] === 'string' ? stringCodec : numberCodec;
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
    write: (value) => base.write(check(value)),
    read() {
      if (base === numberCodec) return check(orParsed(readAny(), parseNumber));
      return check(peekTag() === Tag.Url ? readUrlAsText() : readAny());
    },
  };
}

export const dateCodec: Codec = {
  name: 'Date',
  isScalar: true,
  write(value) {
    if (!types.isDate(value)) throw Mismatch.wrongType('Date', value);
    readAllContents(value);
    putTagged(Tag.Date, 0, value.getTime());
  },
  read() {
    if (peekTag() === Tag.Date) return readAny();
    if (peekTag() !== Tag.String) unexpected('Date');
    const value = orParsed(takeText(), (text) =>
      /^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined,
    );
    if (!types.isDate(value)) throw Mismatch.wrongType('Date', value);
    return value;
  },
};

export const errorValueCodec: Codec = {
  name: 'Error',
  write(value) {
    if (!(value instanceof Error)) throw Mismatch.wrongType('Error', value);
    putWord(Tag.ErrorValue, 0);
    errorCodec.write(value);
  },
  read: () => (peekTag() === Tag.ErrorValue ? readAny() : unexpected('Error')),
};

export const urlCodec: Codec = {
  name: 'URL',
  isScalar: true,
  write(value) {
    if (!(value instanceof URL)) throw Mismatch.wrongType('URL', value);
    readAllContents(value);
    putText(Tag.Url, value.href);
  },
  read() {
    // QML writes a url as a string.
    if (peekTag() !== Tag.Url && peekTag() !== Tag.String) unexpected('URL');
    const text = peekTag() === Tag.Url ? takeUrl().encoded : takeText();
    if (!URL.canParse(text)) throw Mismatch.outOfRange('an absolute URL', text);
    return new URL(text);
  },
};

/** A QUrl may be relative or empty, which only a string can say. */
export const qtUrlCodec: Codec = {
  ...urlCodec,
  write: (value) => (typeof value === 'string' ? putText(Tag.Url, value) : urlCodec.write(value)),
};
