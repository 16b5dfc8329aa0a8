import { peekTag, putWord } from '../bridge/memory';
import type { EnumSchema } from '../schema';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { orParsed, parseNumber } from './lenience';
import { Mismatch } from './mismatch';
import { isKeyNext, takeKey } from './named';
import { readAny, unexpected } from './read-any';
import { isNumberNext } from './scalars';

export function enumCodec({ name, values, keys = [] }: EnumSchema, key?: number): Codec {
  const fromQt = new Map<unknown, string | number>(values);
  const toQt = new Map<unknown, number>(values.map(([qt, script]) => [script, qt]));
  function refuse(value: unknown, known: Map<unknown, unknown>): never {
    const rightType = [...known.keys()].some((other) => typeof other === typeof value);
    throw (rightType ? Mismatch.outOfRange : Mismatch.wrongType)(name, value);
  }
  return {
    name,
    isScalar: true,
    isPrimitive: true,
    toQt,
    fromQt,
    is: (value) => toQt.has(value),
    isNext: () => isKeyNext(key) || isNumberNext(),
    write: (value) => putWord(Tag.Int, toQt.get(value) ?? refuse(value, toQt)),
    read() {
      if (!takeKey(key) && peekTag() === Tag.Named) unexpected(name);
      const value = orParsed(
        readAny(),
        (text) => values[keys.indexOf(text)]?.[0] ?? parseNumber(text),
      );
      return fromQt.get(value) ?? refuse(value, fromQt);
    },
  };
}
