/**
 * Makes the functions that compiled code calls at its reads and writes.
 *
 * @module
 */
import { types } from 'node:util';
import type { Barrier, ReadKind } from '../schema';
import { Doubt, doubt, isWatching } from './atom';
import { lookUpGetter } from './field-probe';
import { isObject, readContents, readField, readInDepth } from './reads';
import { bitOf, everyBit, pushBit, Stamp } from './stamp';
import { readPossibleStore, readStore } from './stores';
import { handOver, scripts } from './sweep';

type Reader = (value: unknown, name: string) => unknown;

const readers: Record<ReadKind, Reader> = {
  field: readField,
  contents: readContents,
  depth: (value) => readInDepth(value, 1),
  whole: (value) => readInDepth(value, Infinity),
  store: readStore,
  possibleStore: readPossibleStore,
};

/** Reads what lies at the end of `path`, where the code could not be made to hand that over. */
function readAlong(start: unknown, path: string[], read: Reader, name: string): void {
  let value = start;
  for (const step of path) {
    if (!isObject(value)) return;
    const probe = readField(value, step);
    if (!probe?.isData) return doubt(Doubt.Untracked);
    value = (value as Record<string, unknown>)[step];
  }
  read(value, name);
}

function writeOf({ kind, name }: Barrier): number {
  return kind === 'push' ? pushBit : name === undefined ? everyBit : bitOf(name);
}

/** The same for a write. A getter on the way must not run a second time. */
function writtenAlong(start: unknown, path: string[], write: number): void {
  let value = start;
  for (const step of path) {
    if (!isObject(value)) return;
    if (types.isProxy(value) || lookUpGetter.call(value, step))
      return void (scripts.areUnseen = true);
    value = (value as Record<string, unknown>)[step];
  }
  if (isObject(value)) Stamp.written(value, write);
}

/** Undefined for a write that needs code of its own. */
function sharedFunction(barrier: Barrier): ((value: unknown) => unknown) | undefined {
  const { kind, name = '', path } = barrier;
  switch (kind) {
    case 'write':
    case 'push':
      return path && ((value) => writtenAlong(value, path, writeOf(barrier)));
    case 'isWatching':
      return isWatching;
    case 'unseen':
      return () => void (scripts.areUnseen = true);
    case 'handOver':
      return handOver;
    case 'untracked':
      return () => doubt(Doubt.Untracked);
    case 'fleeting':
      return () => doubt(Doubt.Fleeting);
    default:
      return (value) => readAlong(value, path ?? [], readers[kind], name);
  }
}

/** V8 learns each function's shapes apart, and then tests for the stamp at next to no cost. */
function writeFunction(barrier: Barrier): string {
  const write = writeOf(barrier);
  const guard = barrier.mayBePrimitive || barrier.isForItems ? 'isObject(o)&&' : '';
  const test = `${guard}#wanted in o&&(o.#wanted&${write})!==0&&written(o,${write})`;
  if (!barrier.isForItems) return `o=>${test}`;
  return `a=>{if(a)for(let i=0;i<a.length;i++){const o=a[i];${test}}}`;
}

export function makeBarriers(barriers: Barrier[]): unknown[] {
  const shared = barriers.map(sharedFunction);
  const sources = barriers.map((barrier, i) => (shared[i] ? '0' : writeFunction(barrier)));
  const own = Stamp.compile<unknown[]>({ isObject, written: Stamp.written }, `[${sources}]`);
  return own.map((write, i) => shared[i] ?? write);
}
