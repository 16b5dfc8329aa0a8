import { takeDouble, takeWord } from '../bridge/memory';
import { enrolMade } from '../host/proxies';
import type { BoundClass, Constructor } from './bound-class';
import { callBound } from './calls';
import { maxConversions } from './class-parameters';
import { keepArguments, Method } from './method';
import { enrol, enrolQObject, remember } from './objects';
import { bestOf, BoundOverload, choose } from './overloads';
import { overridesIn, setOverrides } from './overrides';
import { startReviewing } from './ownership';
import { BoundState } from './state';

interface Constructors {
  all: BoundOverload[];
  converting: BoundOverload[];
  /** A value comes back as it would from a static function. */
  makeValue(...args: unknown[]): unknown;
}

/** By class id. */
const constructors: Constructors[] = [];

function constructorsOf(type: BoundClass): Constructors {
  if (constructors[type.id]) return constructors[type.id];
  const all = type.description.constructors.map((overload) => new BoundOverload(type, overload));
  const method = new Method(`new ${type.name}`, all, {
    staticOf: type.constructorFunction,
    isConstructor: true,
    install: (fast) => (constructors[type.id].makeValue = fast),
  });
  const converting = all.filter(({ description }) => description.converts);
  return (constructors[type.id] = { all, converting, makeValue: method.toFunction(type.name) });
}

/** Makes the C++ object behind `object`. */
function make(
  type: BoundClass,
  object: object,
  args: unknown[],
  isOfScriptClass: boolean,
): BoundState {
  const { kind, virtuals } = type.description;
  const read = (): BoundState => {
    const state = new BoundState(type, takeWord(), takeWord());
    if (kind !== 'qobject') return (enrol(object, state), state);
    const classId = takeWord();
    enrolMade(object, takeDouble(), classId, isOfScriptClass);
    return enrolQObject(object, state);
  };
  const label = `new ${type.name}`;
  const overload = choose(label, constructorsOf(type).all, args);
  const request = overload.request(undefined, args);
  const state = callBound(
    request,
    undefined,
    !!overload.description.isQuiet,
    label,
    read,
  ) as BoundState;
  keepArguments(object, overload, args);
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

/** Gives the result of `new target(...args)`, for which JavaScript has begun `object`. */
export function construct(
  type: BoundClass,
  object: object,
  target: Constructor,
  args: unknown[],
): object {
  const { all, makeValue } = constructorsOf(type);
  const { kind, virtuals, whyNotMade } = type.description;
  if (all.length === 0) throw new TypeError(`a script cannot make a ${type.name}: ${whyNotMade}`);
  const isOfScriptClass = target !== type.constructorFunction;
  if (kind === 'value' && !isOfScriptClass) return makeValue(...args) as object;
  const overrides = isOfScriptClass ? overridesIn(target.prototype as object, type) : [];
  if (kind === 'value')
    return Object.setPrototypeOf(makeValue(...args), target.prototype as object) as object;
  checkPure(type, target, overrides);
  const state = make(type, object, args, isOfScriptClass);
  if (overrides.length > 0) setOverrides(state, overrides);
  state.isFresh = isOfScriptClass && !!virtuals;
  return object;
}

export function conversionCost(type: BoundClass, value: unknown, conversions: number): number {
  return value === undefined
    ? Infinity
    : bestOf(constructorsOf(type).converting, [value], conversions).cost;
}

export function convert(type: BoundClass, value: unknown): object {
  const fitting = constructorsOf(type).converting.filter(
    (overload) => overload.cost([value], maxConversions - 1) !== Infinity,
  );
  const label = `a conversion to ${type.name}`;
  const request = choose(label, fitting, [value]).request(undefined, [value]);
  return callBound(request, undefined, true, label) as object;
}
