import { types } from 'node:util';
import { putWord, takeWord } from '../bridge/memory';
import { lend } from '../bridge/message';
import { writeProxy } from '../host/object-codec';
import { modelCodec, stateOf } from '../models/model-codec';
import { lendInstance } from '../wrappers/instances';
import { Tag } from '../wire';
import { bytesCodec, doublesCodec } from './binary';
import type { Codec } from './codec';
import { dictionaryCodec, isMap, isSet, listCodec } from './containers';
import { isPlainObject } from './plain-object';
import { functionCodec } from './functions';
import { Mismatch } from './mismatch';
import { futureCodec, isThenable } from './promises';
import { readAny } from './read-any';
import {
  bigintCodec,
  booleanCodec,
  dateCodec,
  numberCodec,
  stringCodec,
  urlCodec,
} from './scalars';

/** By reference, whatever it is. */
export const opaqueCodec: Codec = {
  name: 'an object',
  write(value) {
    if (value === undefined || value === null) throw Mismatch.wrongType('an object', value);
    lend(Tag.Object, value);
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
  if (isPlainObject(value)) return anyRecord;
  if (types.isDate(value)) return dateCodec;
  if (value instanceof URL) return urlCodec;
  if (types.isUint8Array(value) || types.isAnyArrayBuffer(value)) return bytesCodec;
  if (types.isFloat64Array(value)) return doublesCodec;
  if (isSet(value)) return anyList;
  if (isMap(value) && [...value.keys()].every((key) => typeof key === 'string')) return anyRecord;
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
const anyRecord = dictionaryCodec('Record', anyCodec);
const anyModel = modelCodec(anyCodec);
const anyPromise = futureCodec(anyCodec, 'promise');
export const anyFunction = functionCodec(anyArguments, anyCodec);
