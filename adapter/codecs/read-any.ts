import { attachmentOf, valueOf } from '../bridge/handles';
import {
  bytes,
  peekTag,
  peekWord,
  takeBlock,
  takeDouble,
  takeText,
  takeWord,
} from '../bridge/memory';
import { Tag } from '../wire';
import { readError } from './error';
import { Mismatch } from './mismatch';
import { namedCodecs } from './named';

/** The attachment of a C++ value that takes its shape from the type that it is read as. */
export interface Shapeless {
  /** Its shape when no type is known. */
  untyped(): unknown;
}

let proxyFor: (id: number, classId: number) => object;

/** Proxies are built on the codecs, which therefore cannot import them. */
export function findProxiesWith(find: typeof proxyFor): void {
  proxyFor = find;
}

/** Reads Bytes or Doubles, whose items have the given size, into a buffer of their own. */
export function takeContent(itemSize: number): ArrayBuffer {
  const count = takeWord();
  if (count < 0) return (valueOf(takeWord()) as Buffer).buffer as ArrayBuffer;
  const size = count * itemSize;
  return new Uint8Array(new Uint8Array(bytes.buffer, takeBlock(size), size)).buffer;
}

export function takeUrl(): { encoded: string; shown: string } {
  return { encoded: takeText(), shown: takeText() };
}

/** Reads a value as its tag says. */
export function readAny(): unknown {
  const tag = peekTag();
  if (tag === Tag.String) return takeText();
  if (tag === Tag.Bytes) return Buffer.from(takeContent(1));
  if (tag === Tag.Doubles) return new Float64Array(takeContent(8));
  if (tag === Tag.Error) return readError();
  if (tag === Tag.Named) return namedCodecs[peekWord()].read();
  if (tag === Tag.Url) {
    const text = takeUrl().encoded;
    // A QUrl may be relative or empty.
    return URL.canParse(text) ? new URL(text) : text;
  }
  const n = takeWord();
  switch (tag) {
    case Tag.Undefined:
      return undefined;
    case Tag.Null:
      return null;
    case Tag.Boolean:
      return n !== 0;
    case Tag.Int:
      return n;
    case Tag.Double:
      return takeDouble();
    case Tag.BigInt:
      return new (n ? BigUint64Array : BigInt64Array)(bytes.buffer, takeBlock(8), 1)[0];
    case Tag.Date: {
      const time = takeDouble();
      if (Math.abs(time) > 8.64e15) throw Mismatch.outOfRange('a time that a Date can hold', time);
      return new Date(time);
    }
    case Tag.List: {
      const items: unknown[] = [];
      for (let i = 0; i < n; i++) items.push(readAny());
      return items;
    }
    case Tag.Map:
      return Object.fromEntries(Array.from({ length: n }, () => [takeText(), readAny()]));
    case Tag.Host:
      return proxyFor(takeDouble(), n);
    case Tag.ErrorValue:
      return readError();
    case Tag.Object:
    case Tag.Instance:
      return valueOf(n);
    case Tag.Function:
    case Tag.Promise:
    case Tag.Stream:
      return attachmentOf<Shapeless>(n).untyped();
  }
}

/** Fails with the value that stands where another type was expected. */
export function unexpected(expected: string): never {
  throw Mismatch.wrongType(expected, readAny());
}
