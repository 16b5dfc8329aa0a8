/**
 * Finds which of several types a value fits best, by trying each. Unions and overloads share this.
 *
 * @module
 */
import { Mismatch } from './mismatch';

/** What counts against a type that takes the value all the same. */
export enum Cost {
  /** An instance of a class stands for plain data, or an object for a class that is not its own. */
  Disguise = 1,
  /** The type takes anything, and checks nothing. */
  Reference = 2,
  Conversion = 4,
  UnknownKey = 64,
}

/** While a trial runs, its result is thrown away, so it must use nothing up. */
export const trial = { isOn: false, cost: 0 };

export type Choice = { index: number; cost: number } | { mismatches: Mismatch[] };

/** What trials have found, so that a value inside nested unions is tried once for each. */
let remembered: Map<object, Map<unknown, unknown>> | undefined;

/** Runs the trials for a value, and then the real thing. */
export function choosing<T>(run: () => T): T {
  if (remembered) return run();
  remembered = new Map();
  try {
    return run();
  } finally {
    remembered = undefined;
  }
}

/** What `find` has given for this owner and key since `choosing` began. */
export function remember<T>(owner: object, key: unknown, find: () => T): T {
  if (!remembered) return find();
  let known = remembered.get(owner);
  if (!known) remembered.set(owner, (known = new Map()));
  if (!known.has(key)) known.set(key, find());
  return known.get(key) as T;
}

export function isChoosing(): boolean {
  return remembered !== undefined;
}

/** Runs `work` with no trial under way. A getter may call Qt, and Qt then TypeScript, during one. */
export function apartFromTrials<T>(work: () => T): T {
  const outer = { ...trial, remembered };
  trial.isOn = false;
  remembered = undefined;
  try {
    return work();
  } finally {
    ({ isOn: trial.isOn, cost: trial.cost, remembered } = outer);
  }
}

/** The first of the candidates that costs least. `attempt` must leave the wire as it found it. */
export function cheapest<T>(candidates: readonly T[], attempt: (candidate: T) => void): Choice {
  const { isOn, cost } = trial;
  const mismatches: Mismatch[] = [];
  let best = { index: -1, cost: Infinity };
  trial.isOn = true;
  try {
    for (let index = 0; index < candidates.length && best.cost > 0; index++) {
      trial.cost = 0;
      try {
        attempt(candidates[index]);
        if (trial.cost < best.cost) best = { index, cost: trial.cost };
      } catch (error) {
        if (!(error instanceof Mismatch) || error.isOverLimit) throw error;
        mismatches.push(error);
      }
    }
  } finally {
    trial.isOn = isOn;
    trial.cost = cost;
  }
  return best.index >= 0 ? best : { mismatches };
}
