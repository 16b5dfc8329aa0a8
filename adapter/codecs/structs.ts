import { peekTag, peekWord, putText, putWord, takeText, takeWord } from '../bridge/memory';
import { writePart } from '../bridge/message';
import type { EnumSchema, StructSchema, Type } from '../schema';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { readPart } from './containers';
import { Mismatch } from './mismatch';
import { readAny, unexpected } from './read-any';

function takeKey(key: number | undefined): boolean {
  if (peekTag() !== Tag.Named || peekWord() !== key) return false;
  takeWord();
  return true;
}

/** A generated struct, which has a `key`, crosses as a list. A hand-written gadget is a map. */
export function structCodec(
  { name, fields }: StructSchema,
  compile: (type: Type) => Codec,
  key?: number,
): Codec {
  // Compiled on first use, since a struct may contain itself.
  let compiled: Codec[] | undefined;
  const codecs = (): Codec[] => (compiled ??= fields.map((field) => compile(field.type)));
  const indexes = new Map<string, number>();
  fields.forEach((field, i) => indexes.set(field.name, i).set(field.qtName ?? field.name, i));

  function readFields(): unknown[] {
    if (!takeKey(key)) unexpected(name);
    takeWord();
    return codecs().map((codec, i) => readPart(codec, fields[i].name));
  }

  function readEntries(): unknown[] {
    const values: unknown[] = [];
    for (let count = takeWord(); count > 0; count--) {
      const i = indexes.get(takeText());
      if (i === undefined) readAny();
      else values[i] = readPart(codecs()[i], fields[i].name);
    }
    fields.forEach(({ name: field, type }, i) => {
      if (i in values || type.kind === 'any' || (type.kind === 'optional' && !type.absent)) return;
      throw Mismatch.wrongType(codecs()[i].name, undefined).within(field);
    });
    return values;
  }

  return {
    name,
    members: () =>
      fields.map((field, i) => ({
        name: field.name,
        codec: codecs()[i],
        writable: !field.readonly,
      })),
    write(value) {
      if (typeof value !== 'object' || value === null || Array.isArray(value))
        throw Mismatch.wrongType(name, value);
      if (key !== undefined) putWord(Tag.Named, key);
      putWord(key === undefined ? Tag.Map : Tag.List, fields.length);
      codecs().forEach((codec, i) => {
        const field = fields[i].name;
        const content = (value as Record<string, unknown>)[field];
        if (key === undefined) putText(Tag.String, field);
        const isMethod = typeof content === 'function' && codec.name.includes('=>');
        writePart(codec, isMethod ? content.bind(value) : content, field);
      });
    },
    read() {
      const values = peekTag() === Tag.Map ? readEntries() : readFields();
      const entries = fields.map((field, i) => [field.name, values[i]]);
      return Object.fromEntries(entries.filter(([, content]) => content !== undefined));
    },
  };
}

export function enumCodec({ name, values }: EnumSchema, key?: number): Codec {
  const fromQt = new Map<unknown, string | number>(values);
  const toQt = new Map<unknown, number>(values.map(([qt, script]) => [script, qt]));
  function refuse(value: unknown, known: Map<unknown, unknown>): never {
    const rightType = [...known.keys()].some((other) => typeof other === typeof value);
    throw (rightType ? Mismatch.outOfRange : Mismatch.wrongType)(name, value);
  }
  return {
    name,
    isScalar: true,
    write: (value) => putWord(Tag.Int, toQt.get(value) ?? refuse(value, toQt)),
    read() {
      if (!takeKey(key) && peekTag() === Tag.Named) unexpected(name);
      const value = readAny();
      return fromQt.get(value) ?? refuse(value, fromQt);
    },
  };
}
