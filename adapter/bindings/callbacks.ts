/**
 * Runs an override or a function for C++, and answers with its results.
 *
 * @module
 */
import { ints, putWord, reserve } from '../bridge/memory';
import { pack, packVoid } from '../bridge/message';
import { specialise } from '../bridge/specialise';
import { writerOf } from '../codecs/codec';
import type { AnyFunction } from '../codecs/functions';
import { explain, Mismatch } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { Tag } from '../wire';
import { modules } from './catalogue';
import { objectIn } from './objects';
import { keep } from './ownership';
import type { Parameter } from './parameter';
import { parameterAt } from './parameters';

/** A message with a List of no value, or of one that fits a word. */
function packShort(count: 0 | 1, tag = Tag.Undefined, value = 0): number {
  const start = reserve(2 + count);
  const at = start * 2;
  ints[at] = 1 + count;
  ints[at + 1] = 0;
  ints[at + 2] = Tag.List;
  ints[at + 3] = count;
  if (count === 0) return start;
  ints[at + 4] = tag;
  ints[at + 5] = value;
  return start;
}

function packResults(types: Parameter[], holder: object, result: unknown): number {
  const values = types.length === 1 ? [result] : (result as unknown[]);
  const write = (): void => {
    if (!Array.isArray(values) || values.length !== types.length)
      throw Mismatch.wrongType(`[${types.map(({ name }) => name).join(', ')}]`, result);
    putWord(Tag.List, types.length);
    types.forEach((type, i) => type.write(values[i]));
  };
  const start = pack(writerOf(write), undefined, undefined);
  types.forEach((type, i) => type.keeping && keep(holder, values[i], type.keeping, type));
  return start;
}

/** Takes the object that has the override, or the function. */
type Runner = (target: object) => number;

function compileRunner(id: number, isOverride: boolean): Runner {
  const module = modules()[id >> 16];
  const { name, isProperty, count, results, hasResult } = module.types.callbacks[id & 0xffff];
  const types = results.map((type) => parameterAt(module, type));
  const answer = (target: object, result: unknown): number => {
    try {
      return packResults(types, target, result);
    } catch (error) {
      const label = isOverride
        ? `${target.constructor.name}.${name}`
        : (target as AnyFunction).name;
      throw explain(error, `${label || 'a function'}: the result`);
    }
  };
  const member = isOverride ? `target[${JSON.stringify(name)}]` : 'target';
  const call = isProperty
    ? `${member}; if (typeof result === 'function') result = result.call(target)`
    : `${member}(${Array(count).fill('readAny()').join()})`;
  const [only] = types.length === 1 ? types : [];
  const tag = only?.form === 'boolean' ? Tag.Boolean : only?.form === 'int' ? Tag.Int : undefined;
  return specialise(
    { readAny, packShort, answer },
    `(target) => {
      let result = ${call};
      ${hasResult ? '' : `if (${types.length === 0} || result === undefined) return packShort(0);`}
      ${tag === undefined ? '' : `if (${only.test!('result')}) return packShort(1, ${tag}, +result);`}
      return answer(target, result);
    }`,
  );
}

/** By module, and then by callback. */
const runners: Runner[][] = [];

function runnerOf(id: number, isOverride: boolean): Runner {
  return ((runners[id >> 16] ??= [])[id & 0xffff] ??= compileRunner(id, isOverride));
}

/** Answers Op.Override. */
export function runOverride(slot: number, id: number): number {
  const object = objectIn(slot);
  return object ? runnerOf(id, true)(object) : packVoid();
}

/** Answers Op.BoundFunction. */
export function runFunction(target: AnyFunction, id: number): number {
  return runnerOf(id, false)(target);
}
