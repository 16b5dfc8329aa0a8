/**
 * Makes the evaluation that is running depend on an object. With none running, nothing happens.
 *
 * @module
 */
import { types } from 'node:util';
import { modelState } from '../api/rows';
import { isPlainObject } from '../codecs/plain-object';
import { ArrayProbe } from './array-probe';
import { Doubt, doubt, tracking } from './atom';
import { BytesProbe, ContentProbe, PartsProbe, ProxyProbe } from './content-probe';
import { type FieldProbe, fieldProbe } from './field-probe';
import { findProbe, Probe } from './probe';
import { probingFields } from './struct-probe';

export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

function isCollection(value: object): boolean {
  return Array.isArray(value) || types.isMap(value) || types.isSet(value);
}

/** Whether the object is data through and through, rather than an instance of some class. */
export function isContainer(value: object): boolean {
  return !types.isProxy(value) && (isPlainObject(value) || isCollection(value));
}

function isBytes(value: object): boolean {
  return ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value);
}

/** The caller must read the probe. */
export function contentProbe(value: object): ContentProbe {
  const known = findProbe(value, ContentProbe);
  if (known) return known;
  if (types.isProxy(value)) return new ProxyProbe(value);
  if (Array.isArray(value)) return new ArrayProbe(value);
  return !isPlainObject(value) && isBytes(value) ? new BytesProbe(value) : new PartsProbe(value);
}

/** Returns the probe, unless the property stands for the size of a collection. */
export function readField(owner: unknown, name: string): FieldProbe | undefined {
  if (tracking.active === undefined || !isObject(owner)) return undefined;
  if ((name === 'length' || name === 'size') && !types.isProxy(owner)) {
    if (isBytes(owner)) return undefined;
    if (isCollection(owner)) return void contentProbe(owner).read();
  }
  const probe = fieldProbe(owner, name);
  probe.read();
  return probe;
}

/** The prototypes of the classes whose code reports what it reads. */
export const compiledPrototypes = new WeakSet<object>();

/** Whether going through the object runs a package's code. An iterator's source has been read. */
function iteratesOutOfSight(value: object): boolean {
  if (types.isProxy(value) || !(Symbol.iterator in value) || isCollection(value)) return false;
  if (isBytes(value) || 'next' in value || modelState in value) return false;
  return !compiledPrototypes.has(Object.getPrototypeOf(value));
}

/** For some of what a container holds. */
export function readContents(value: unknown): void {
  if (tracking.active === undefined || typeof value !== 'object' || value === null) return;
  const probe = contentProbe(value);
  probe.read();
  if (probe instanceof PartsProbe && iteratesOutOfSight(value)) doubt(Doubt.Untracked);
}

/** For all that it holds, by a codec. */
export function readAllContents(value: object): void {
  if (tracking.active !== undefined) contentProbe(value).readAll();
}

/** For all that it holds at any depth, through at most this many instances in a row. */
export function readInDepth(value: unknown, instances: number): void {
  if (tracking.active === undefined) return;
  const pending: [unknown, number][] = [[value, instances]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [object, allowed] = next;
    if (typeof object !== 'object' || object === null) continue;
    const left = isContainer(object) ? allowed : allowed - 1;
    if (left < 0 && !types.isDate(object)) continue;
    const probe = contentProbe(object);
    // A second visit may go further than the first.
    const visit = 4 * tracking.evaluation + Math.min(allowed, 3);
    if (probe.readInDepth >= visit) continue;
    probe.readInDepth = visit;
    probe.readAll();
    if (probe instanceof PartsProbe && iteratesOutOfSight(object)) doubt(Doubt.Untracked);
    for (const part of probe.parts()) if (typeof part === 'object') pending.push([part, left]);
  }
}

/** Whether a probe may read the object's properties, with no class or proxy behind them. */
export function isPlainData(value: object): boolean {
  return !types.isProxy(value) && isPlainObject(value);
}

/** Makes the function that reads these properties of any object. */
export function structReader(names: string[]): (value: object) => void {
  let StructProbe: (new (target: object) => Probe) | undefined;
  return (value) => {
    if (!isPlainData(value)) return names.forEach((name) => readField(value, name));
    StructProbe ??= probingFields(Probe, names);
    (findProbe(value, StructProbe) ?? new StructProbe(value)).read();
  };
}
