import { peekTag, peekWord, putText, putWord, takeText, takeWord } from '../bridge/memory';
import { countItems, writePart } from '../bridge/message';
import { numbered, specialise } from '../bridge/specialise';
import type { EnumSchema, Field, StructSchema, Type } from '../schema';
import { tracking } from '../tracking/atom';
import { structReader } from '../tracking/reads';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { readPart } from './containers';
import { orParsed, parseNumber } from './lenience';
import { Mismatch } from './mismatch';
import { readAny, unexpected } from './read-any';

function takeKey(key: number | undefined): boolean {
  if (peekTag() !== Tag.Named || peekWord() !== key) return false;
  takeWord();
  return true;
}

/** A function in a struct is called as its method. */
function bound(content: unknown, owner: object): unknown {
  return typeof content === 'function' ? content.bind(owner) : content;
}

function compileWriter(
  name: string,
  fields: Field[],
  codecs: Codec[],
  key?: number,
): Codec['write'] {
  const steps = fields.map((field, i) => {
    const quoted = JSON.stringify(field.name);
    const label = key === undefined ? `putText(${Tag.String}, ${quoted});` : '';
    const content = `value[${quoted}]`;
    if (codecs[i].isScalar)
      return `${label} try { codec${i}.write(${content}); } catch (error) { throw place(error, ${quoted}); }`;
    const isMethod = codecs[i].name.includes('=>');
    return `${label} writePart(codec${i}, ${isMethod ? `bound(${content}, value)` : content}, ${quoted});`;
  });
  const place = (error: unknown, field: string): unknown =>
    error instanceof Mismatch ? error.within(field) : error;
  const read = structReader(fields.map((field) => field.name));
  const scope = { bound, countItems, Mismatch, name, place, putText, putWord, writePart };
  return specialise(
    { ...scope, read, tracking, ...numbered('codec', codecs) },
    `(value) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value))
        throw Mismatch.wrongType(name, value);
      if (tracking.active !== undefined) read(value);
      countItems(${codecs.filter(({ isScalar }) => isScalar).length});
      ${key === undefined ? '' : `putWord(${Tag.Named}, ${key});`}
      putWord(${key === undefined ? Tag.Map : Tag.List}, ${fields.length});
      ${steps.join('\n')}
    }`,
  );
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

  const codec: Codec = {
    name,
    members: () =>
      fields.map((field, i) => ({
        name: field.name,
        codec: codecs()[i],
        writable: !field.readonly,
      })),
    write: (value) => (codec.write = compileWriter(name, fields, codecs(), key))(value),
    read() {
      const values = peekTag() === Tag.Map ? readEntries() : readFields();
      const entries = fields.map((field, i) => [field.name, values[i]]);
      return Object.fromEntries(entries.filter(([, content]) => content !== undefined));
    },
  };
  return codec;
}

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
