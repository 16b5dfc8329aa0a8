/**
 * The values that QML gets through a live reference, where no type says what to copy.
 *
 * @module
 */
import { types } from 'node:util';
import { putText, putWord } from '../bridge/memory';
import { checkpoint } from '../bridge/message';
import { writeProxy } from '../host/object-codec';
import { stateOf } from '../models/model-codec';
import { isObject } from '../tracking/reads';
import { Tag } from '../wire';
import { lendInstance } from '../wrappers/instances';
import { anyArguments, anyCodec } from './any';
import { type Codec } from './codec';
import { listCodec } from './containers';
import { callbacks, functionCodec } from './functions';
import { untypedLeaves } from './leaves';
import { Mismatch } from './mismatch';
import { isPlainObject } from './plain-object';
import { futureCodec } from './promises';
import { readAny } from './read-any';
import { opaqueCodec } from './opaque';
import { regexpCodec } from './regexp';

/** Data that nests deeper is taken for a part of something's workings. */
const maxDataDepth = 100;

/** A bigint may have more than the 64 bits that a copy holds. */
function isCopied(value: unknown): boolean {
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value;
  if (!isObject(value)) return typeof value !== 'symbol';
  return untypedLeaves.some(({ is }) => is(value));
}

/** Whether a copy would be the whole value: it has no function, accessor, instance or cycle. */
function isData(value: unknown, known: Map<unknown, boolean>, depth = 0): boolean {
  if (isCopied(value)) return true;
  if (types.isProxy(value) || depth > maxDataDepth) return false;
  if (!Array.isArray(value) && !isPlainObject(value)) return false;
  if (known.has(value)) return known.get(value)!;
  known.set(value, false);
  const isPart = (part: unknown): boolean => isData(part, known, depth + 1);
  const result = Array.isArray(value)
    ? value.every(isPart)
    : Reflect.ownKeys(value).every((key) => {
        const { get, enumerable, value: part } = Object.getOwnPropertyDescriptor(value, key)!;
        return typeof key === 'string' && enumerable && !get && isPart(part);
      });
  known.set(value, result);
  return result;
}

/** Writes what is neither an array nor plain data. */
function writeSingle(value: unknown): void {
  if (isCopied(value) || isModel(value)) anyCodec.write(value);
  else if (types.isPromise(value)) livePromise.write(value);
  else if (types.isRegExp(value)) regexpCodec.write(value);
  else if (!isObject(value) || (!writeProxy(value) && !lendInstance(value)))
    opaqueCodec.write(value);
}

/** A package's proxy may answer to any key. */
function isModel(value: unknown): boolean {
  return !types.isProxy(value) && stateOf(value) !== undefined;
}

/** The arrays that are being written, so that one which contains itself ends as a reference. */
const open = new Set<unknown>();

function writeArray(items: unknown[], write: () => void): void {
  if (open.has(items)) return opaqueCodec.write(items);
  open.add(items);
  try {
    write();
  } finally {
    open.delete(items);
  }
}

/** What a call gives. Plain data is copied, as it is for a wrapper's method. */
export const resultCodec: Codec = {
  name: 'unknown',
  write(value) {
    if (isData(value, new Map())) anyCodec.write(value);
    else if (Array.isArray(value)) writeArray(value, () => results.write(value));
    else writeSingle(value);
  },
  read: readAny,
};

/** What a property holds. An object stays where it is, so that an edit to it counts. */
export const propertyCodec: Codec = {
  name: 'unknown',
  write(value) {
    if (!Array.isArray(value)) return writeSingle(value);
    writeArray(value, () => {
      putWord(Tag.Map, 2);
      putText(Tag.String, 'array');
      opaqueCodec.write(value);
      putText(Tag.String, 'items');
      properties.write(value);
    });
  },
  read: readAny,
};

const results = listCodec(resultCodec);
const properties = listCodec(propertyCodec);
const livePromise = futureCodec(resultCodec, 'promise');

const liveCallback = functionCodec(
  { ...anyArguments, write: (args) => results.write(args) },
  resultCodec,
);

/** Reads values on their way to a reference. A QML function among them gets live arguments. */
export function withLiveCallbacks<T>(read: () => T): T {
  const outer = callbacks.type;
  callbacks.type = liveCallback;
  try {
    return read();
  } finally {
    callbacks.type = outer;
  }
}

/** For a type that the generator has not looked into, and that may therefore be empty too. */
export const referenceCodec: Codec = {
  ...opaqueCodec,
  write(value) {
    if (value === undefined || value === null) anyCodec.write(value);
    else opaqueCodec.write(value);
  },
  read: () => withLiveCallbacks(opaqueCodec.read),
};

/** A QML function that no type describes. It gets copies, or references if they cannot be made. */
export const untypedCallback = functionCodec(
  {
    ...anyArguments,
    write(args) {
      const undo = checkpoint();
      try {
        anyArguments.write(args);
      } catch (error) {
        if (!(error instanceof Mismatch && error.isOverLimit)) throw error;
        undo();
        results.write(args);
      }
    },
  },
  anyCodec,
);
