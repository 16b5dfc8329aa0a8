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
import { validate } from '../bridge/message';
import { Tag } from '../wire';
import type { Codec } from './codec';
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

/** By tag. leaves.ts fills it, since the leaves are built on this file. */
export const untypedReaders: ((() => unknown) | undefined)[] = [];

/** Reads a value as its tag says. */
export function readAny(): unknown {
  const tag = peekTag();
  if (tag === Tag.String) return takeText();
  const readLeaf = untypedReaders[tag];
  if (readLeaf) return readLeaf();
  if (tag === Tag.Error) return readError();
  if (tag === Tag.Named) return namedCodecs[peekWord()].read();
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
    case Tag.List: {
      const items: unknown[] = [];
      for (let i = 0; i < n; i++) items.push(readAny());
      return items;
    }
    case Tag.Map:
      return Object.fromEntries(Array.from({ length: n }, () => [takeText(), readAny()]));
    case Tag.Host:
      return proxyFor(takeDouble(), n);
    case Tag.Object:
    case Tag.Instance:
      return valueOf(n);
    case Tag.Function:
    case Tag.Promise:
    case Tag.Stream:
      return attachmentOf<Shapeless>(n).untyped();
    default:
      throw new Error(`C++ has sent the unknown tag ${tag}`);
  }
}

/** Fails with the value that stands where another type was expected. */
export function unexpected(expected: string): never {
  throw Mismatch.wrongType(expected, readAny());
}

export function isReferenceNext(): boolean {
  return peekTag() === Tag.Object || peekTag() === Tag.Instance;
}

/** For a value that has not the form of `codec`'s copies. It may be an original that Qt hands back. */
export function readOriginal(codec: Codec): unknown {
  if (!isReferenceNext()) unexpected(codec.name);
  const value = readAny();
  validate(codec, value);
  return value;
}
