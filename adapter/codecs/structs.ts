import { peekTag, putText, putWord, takeText, takeWord } from '../bridge/memory';
import { countItems, writePart } from '../bridge/message';
import { numbered, specialise } from '../bridge/specialise';
import type { Field, StructSchema, Type } from '../schema';
import { tracking } from '../tracking/atom';
import { structReader } from '../tracking/reads';
import { Tag } from '../wire';
import type { Codec, Member } from './codec';
import { readPart } from './containers';
import { Cost, trial } from './fit';
import { boundTo } from './functions';
import { Mismatch } from './mismatch';
import { isKeyNext, takeKey } from './named';
import { isPlainObject } from './plain-object';
import { isReferenceNext, readAny, readOriginal } from './read-any';

export interface StructCodec extends Codec {
  members(): Member[];
  /** The member that has this name in TypeScript or in Qt. */
  member(name: string): Member | undefined;
  hasUnknownKeys(value: object): boolean;
  /** The codec that copies every value, if this one does not. */
  readonly copying?: StructCodec;
}

/** Hears of each key that Qt gives and that the struct does not declare. */
export const unknownKeys: { listener?: (struct: string, key: string) => void } = {};

function compileWriter(
  name: string,
  fields: Field[],
  codecs: Codec[],
  weigh: (value: object) => void,
  key?: number,
): Codec['write'] {
  const steps = fields.map((field, i) => {
    const quoted = JSON.stringify(field.name);
    const label = key === undefined ? `putText(${Tag.String}, ${quoted});` : '';
    const content = `value[${quoted}]`;
    if (codecs[i].isScalar)
      return `${label} try { codec${i}.write(${content}); } catch (error) { throw place(error, ${quoted}); }`;
    // A function in a struct is called as its method.
    const isMethod = field.method || codecs[i].name.includes('=>');
    return `${label} writePart(codec${i}, ${isMethod ? `boundTo(${content}, value)` : content}, ${quoted});`;
  });
  const place = (error: unknown, field: string): unknown =>
    error instanceof Mismatch ? error.within(field) : error;
  const read = structReader(fields.map((field) => field.name));
  const scope = { boundTo, countItems, Mismatch, name, place, putText, putWord, writePart };
  return specialise(
    { ...scope, read, tracking, trial, weigh, ...numbered('codec', codecs) },
    `(value) => {
      if (typeof value !== 'object' || value === null || Array.isArray(value))
        throw Mismatch.wrongType(name, value);
      if (tracking.active !== undefined) read(value);
      if (trial.isOn) weigh(value);
      countItems(${codecs.filter(({ isScalar }) => isScalar).length});
      ${key === undefined ? '' : `putWord(${Tag.Named}, ${key});`}
      putWord(${key === undefined ? Tag.Map : Tag.List}, ${fields.length});
      ${steps.join('\n')}
    }`,
  );
}

export function mayBeMissing(type: Type): boolean {
  return type.kind === 'any' || (type.kind === 'optional' && !type.absent);
}

/** A generated struct, which has a `key`, crosses as a list. A hand-written gadget is a map. */
export function structCodec(
  { name, fields }: StructSchema,
  compile: (type: Type) => Codec,
  key?: number,
): StructCodec {
  // Compiled on first use, since a struct may contain itself.
  let compiled: Codec[] | undefined;
  const codecs = (): Codec[] => (compiled ??= fields.map((field) => compile(field.type)));
  const indexes = new Map<string, number>();
  fields.forEach((field, i) => indexes.set(field.name, i).set(field.qtName ?? field.name, i));
  const order = [...fields.keys()].sort((a, b) => (fields[a].rank ?? a) - (fields[b].rank ?? b));
  const telling = fields.flatMap(({ name: field, type, constants }) => {
    const values = type.kind === 'literal' ? type.values : constants;
    return values ? { field, values: values as unknown[] } : [];
  });

  const countUnknownKeys = (value: object): number =>
    Object.keys(value).filter((other) => !indexes.has(other)).length;

  function weigh(value: object): void {
    trial.cost += countUnknownKeys(value) * Cost.UnknownKey;
    if (!isPlainObject(value)) trial.cost += Cost.Disguise;
  }

  function readField(i: number): unknown {
    const { name: field, constants } = fields[i];
    const value = readPart(codecs()[i], field);
    if (trial.isOn && constants && !constants.includes(value as string))
      throw Mismatch.wrongType(constants.map((c) => JSON.stringify(c)).join(' | '), value).within(
        field,
      );
    return value;
  }

  function toObject(values: unknown[], unknown: [string, unknown][] = []): object {
    const known = order.filter((i) => values[i] !== undefined);
    return Object.fromEntries([...known.map((i) => [fields[i].name, values[i]]), ...unknown]);
  }

  /** Keys that the type lacks are passed on, as they would be in TypeScript. */
  function readEntries(): object {
    const values: unknown[] = [];
    const unknown: [string, unknown][] = [];
    for (let count = takeWord(); count > 0; count--) {
      const text = takeText();
      const i = indexes.get(text);
      if (i !== undefined) values[i] = readField(i);
      else unknown.push([text, readAny()]);
    }
    fields.forEach(({ name: field, type }, i) => {
      if (!(i in values) && !mayBeMissing(type))
        throw Mismatch.wrongType(codecs()[i].name, undefined).within(field);
    });
    if (trial.isOn) trial.cost += unknown.length * Cost.UnknownKey;
    else for (const [text] of unknown) unknownKeys.listener?.(name, text);
    return toObject(values, unknown);
  }

  const memberAt = (i: number): Member => ({
    name: fields[i].name,
    codec: codecs()[i],
    writable: !fields[i].readonly,
  });

  const codec: StructCodec = {
    name,
    members: () => fields.map((_, i) => memberAt(i)),
    member: (text) => (indexes.has(text) ? memberAt(indexes.get(text)!) : undefined),
    hasUnknownKeys: (value) => countUnknownKeys(value) > 0,
    is: (value) =>
      typeof value === 'object' &&
      value !== null &&
      !Array.isArray(value) &&
      telling.every(({ field, values }) =>
        values.includes((value as Record<string, unknown>)[field]),
      ),
    isNext: () => peekTag() === Tag.Map || isKeyNext(key) || isReferenceNext(),
    write: (value) => (codec.write = compileWriter(name, fields, codecs(), weigh, key))(value),
    read() {
      if (peekTag() === Tag.Map) return readEntries();
      if (!takeKey(key)) return readOriginal(codec);
      takeWord();
      return toObject(fields.map((_, i) => readField(i)));
    },
  };
  return codec;
}
