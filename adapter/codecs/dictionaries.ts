/**
 * Records and maps. Their keys cross as text, which is how QML has them.
 *
 * @module
 */
import { peekTag, putText, putWord, takeText, takeWord } from '../bridge/memory';
import { validate, writePart } from '../bridge/message';
import { readAllContents } from '../tracking/reads';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { isMap, readPart } from './containers';
import { Mismatch } from './mismatch';
import { isPlainObject } from './plain-object';
import { readOriginal } from './read-any';

/** Turns keys into text and back. Both give undefined for what is no key of this type. */
export interface Keys {
  readonly name: string;
  toText(key: unknown, isOfRecord: boolean): string | undefined;
  fromText(text: string): unknown;
}

const stringKeys: Keys = {
  name: 'string',
  toText: (key) => (typeof key === 'string' ? key : undefined),
  fromText: (text) => text,
};

/** For numbers, or an enum of them, as `codec` takes them. */
export function numberKeys(codec: Codec): Keys {
  const convert = (key: unknown, table?: Map<unknown, unknown>): unknown => {
    if (table) return table.get(key);
    if (typeof key !== 'number' || Number.isNaN(key)) return undefined;
    try {
      return (validate(codec, key), key);
    } catch {
      return undefined;
    }
  };
  const parse = (text: unknown): number => (String(text).trim() === '' ? NaN : Number(text));
  return {
    name: codec.name,
    toText: (key, isOfRecord) => convert(isOfRecord ? parse(key) : key, codec.toQt)?.toString(),
    fromText: (text) => convert(parse(text), codec.fromQt),
  };
}

/** A value must have the keys in `required`. */
export function dictionaryCodec(
  kind: 'Record' | 'Map',
  item: Codec,
  keys = stringKeys,
  required: number[] = [],
): Codec {
  const name = `${kind}<${keys.name}, ${item.name}>`;
  function refuse(key: unknown): never {
    throw Mismatch.wrongType(`${keys.name} keys`, key);
  }
  const codec: Codec = {
    name,
    is: (value) => isPlainObject(value) || isMap(value),
    isNext: () => peekTag() === Tag.Map,
    write(value) {
      const isRecord = isPlainObject(value);
      const entries = isRecord ? Object.entries(value) : isMap(value) && [...value];
      if (!entries) throw Mismatch.wrongType(name, value);
      readAllContents(value as object);
      putWord(Tag.Map, entries.length);
      for (const [key, content] of entries) {
        putText(Tag.String, keys.toText(key, isRecord) ?? refuse(key));
        writePart(item, content, String(key));
      }
    },
    read() {
      let entries: [unknown, unknown][];
      if (peekTag() === Tag.Map) {
        entries = Array.from({ length: takeWord() }, () => {
          const text = takeText();
          return [keys.fromText(text) ?? refuse(text), readPart(item, text)];
        });
      } else {
        const original = readOriginal(codec) as object;
        if (isMap(original) === (kind === 'Map')) return original;
        entries = isMap(original) ? [...original] : Object.entries(original);
        if (kind === 'Map' && keys !== stringKeys)
          entries = entries.map(([key, content]) => [Number(key), content]);
      }
      const missing = required.find((key) => !entries.some(([other]) => Number(other) === key));
      if (missing !== undefined) throw Mismatch.wrongType(item.name, undefined).within(missing);
      return kind === 'Map' ? new Map(entries) : Object.fromEntries(entries);
    },
  };
  return codec;
}
