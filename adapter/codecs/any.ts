import { isVariant, type Variant } from '../api/variant';
import { putText, putWord, takeWord } from '../bridge/memory';
import { writePart } from '../bridge/message';
import { bound } from '../host/bound-classes';
import { writeProxy } from '../host/object-codec';
import { modelCodec, stateOf } from '../models/model-codec';
import { readAllContents } from '../tracking/reads';
import { lendInstance } from '../wrappers/instances';
import { Tag } from '../wire';
import { type Codec, writerOf } from './codec';
import { isMap, isSet, listCodec } from './containers';
import { dictionaryCodec } from './dictionaries';
import { isPlainObject } from './plain-object';
import { functionCodec } from './functions';
import { untypedLeaves } from './leaves';
import { Mismatch } from './mismatch';
import { futureCodec, isThenable } from './promises';
import { readAny } from './read-any';
import { opaqueCodec } from './opaque';
import { bigintCodec, booleanCodec, numberCodec, stringCodec } from './scalars';

/** Its functions are its methods. */
const anyObject: Codec = {
  name: 'object',
  write(value) {
    const entries = Object.entries(value as object);
    readAllContents(value as object);
    putWord(Tag.Map, entries.length);
    for (const [key, content] of entries) {
      putText(Tag.String, key);
      if (typeof content !== 'function') writePart(anyCodec, content, key);
      else
        writePart(
          writerOf(() => anyFunction.write(content, value as object)),
          content,
          key,
        );
    }
  },
  read: readAny,
};

const typedValue: Codec = {
  name: 'Variant',
  write(typed) {
    putWord(Tag.QtValue, -1);
    putText(Tag.String, (typed as Variant).type);
    anyCodec.write((typed as Variant).value);
  },
  read: readAny,
};

function codecOf(value: NonNullable<unknown>): Codec | undefined {
  if (typeof value === 'boolean') return booleanCodec;
  if (typeof value === 'number') return numberCodec;
  if (typeof value === 'string') return stringCodec;
  if (typeof value === 'bigint') return signedBigint;
  if (typeof value === 'function') return anyFunction;
  if (Array.isArray(value)) return anyList;
  if (isPlainObject(value)) return anyObject;
  const leaf = untypedLeaves.find(({ is }) => is(value));
  if (leaf) return leaf;
  if (isVariant(value as object)) return typedValue;
  if (isSet(value)) return anyList;
  if (isMap(value) && [...value.keys()].every((key) => typeof key === 'string')) return anyMap;
  if (stateOf(value)) return anyModel;
  return isThenable(value) ? anyPromise : undefined;
}

/** Data is copied. What has no counterpart in Qt crosses by reference. */
export const anyCodec: Codec = {
  name: 'unknown',
  write(value) {
    if (value === undefined) return putWord(Tag.Undefined, 0);
    if (value === null) return putWord(Tag.Null, 0);
    if (writeProxy(value)) return;
    if (typeof value === 'object' && bound.classes?.write(value)) return;
    const codec = codecOf(value);
    if (codec) codec.write(value);
    else if (!lendInstance(value)) opaqueCodec.write(value);
  },
  read: readAny,
};

/** The arguments of a call that has no declared types. */
export const anyArguments: Codec = {
  name: '...unknown[]',
  write: (args) => anyList.write(args),
  read() {
    const args: unknown[] = [];
    try {
      for (let count = takeWord(); count > 0; count--) args.push(readAny());
    } catch (error) {
      throw error instanceof Mismatch ? error.inArgument(args.length, undefined) : error;
    }
    return args;
  },
};

const signedBigint = bigintCodec();
const anyList = listCodec(anyCodec);
const anyMap = dictionaryCodec('Record', anyCodec);
const anyModel = modelCodec(anyCodec);
const anyPromise = futureCodec(anyCodec, 'promise');
export const anyFunction = functionCodec(anyArguments, anyCodec);
