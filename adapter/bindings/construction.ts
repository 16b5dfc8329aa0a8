import { cursor, ints, takeBlock, takeDouble, takeWord } from '../bridge/memory';
import { enrolMade } from '../host/proxies';
import type { BoundClass, Constructor } from './bound-class';
import { callBound } from './calls';
import { maxConversions } from './class-parameters';
import { keepArguments } from './method';
import { enrol, enrolQObject, remember } from './objects';
import { bestOf, BoundOverload, choose } from './overloads';
import { overridesIn, setOverrides } from './overrides';
import { startReviewing } from './ownership';
import { BoundState } from './state';

const constructors = new Map<BoundClass, { all: BoundOverload[]; converting: BoundOverload[] }>();

function constructorsOf(type: BoundClass): { all: BoundOverload[]; converting: BoundOverload[] } {
  let known = constructors.get(type);
  if (!known) {
    const all = type.description.constructors.map((overload) => new BoundOverload(type, overload));
    known = { all, converting: all.filter(({ description }) => description.converts) };
    constructors.set(type, known);
  }
  return known;
}

function make(
  type: BoundClass,
  object: object,
  overload: BoundOverload,
  args: unknown[],
  isOfScriptClass: boolean,
): BoundState {
  const { kind, virtuals } = type.description;
  const read = (): BoundState => {
    const state = new BoundState(type, ints[cursor * 2], ints[cursor * 2 + 1]);
    takeBlock(8);
    if (kind !== 'qobject') return (enrol(object, state), state);
    const classId = takeWord();
    enrolMade(object, takeDouble(), classId, isOfScriptClass);
    return enrolQObject(object, state);
  };
  const request = overload.request(undefined, args);
  const state = callBound(
    request,
    !!overload.description.isQuiet,
    `new ${type.name}`,
    read,
  ) as BoundState;
  keepArguments(object, overload, args);
  if (kind === 'value') return state;
  state.isWatched ||= !!virtuals;
  remember(object, state);
  startReviewing(object, state);
  return state;
}

function checkPure(type: BoundClass, target: Constructor, overrides: string[]): void {
  const missing = type.description.pure.filter((name) => !overrides.includes(name));
  if (missing.length === 0) return;
  const subject = target === type.constructorFunction ? 'A class that extends it' : target.name;
  throw new TypeError(
    `${type.name} is abstract. ${subject} must have a method for each of: ${missing.join(', ')}`,
  );
}

/** Makes the C++ object behind `object`, which `new target(...args)` has begun. */
export function construct(
  type: BoundClass,
  object: object,
  target: Constructor,
  args: unknown[],
): void {
  const { all } = constructorsOf(type);
  if (all.length === 0)
    throw new TypeError(`a script cannot make a ${type.name}: ${type.description.whyNotMade}`);
  const isOfScriptClass = target !== type.constructorFunction;
  const overrides = isOfScriptClass ? overridesIn(target.prototype as object, type) : [];
  checkPure(type, target, overrides);
  const state = make(type, object, choose(`new ${type.name}`, all, args), args, isOfScriptClass);
  if (overrides.length > 0) setOverrides(state, overrides);
  state.isFresh = isOfScriptClass && !!type.description.virtuals;
}

export function conversionCost(type: BoundClass, value: unknown, conversions: number): number {
  return value === undefined
    ? Infinity
    : bestOf(constructorsOf(type).converting, [value], conversions).cost;
}

export function convert(type: BoundClass, value: unknown): object {
  const { converting } = constructorsOf(type);
  const fitting = converting.filter(
    (overload) => overload.cost([value], maxConversions - 1) !== Infinity,
  );
  const object = Object.create(type.prototype) as object;
  make(type, object, choose(`a conversion to ${type.name}`, fitting, [value]), [value], false);
  return object;
}
