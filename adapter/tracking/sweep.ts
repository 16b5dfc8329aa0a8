/**
 * Finds the changes that code with no barriers has made, such as a package or a run-time script, by
 * comparing what Qt watches with what its probes remember.
 *
 * That costs in proportion to all of the state, so it draws on a credit that time refills. What the
 * credit does not cover at once, C++ comes back for.
 *
 * @module
 */
import { attachmentAt, countSlots } from '../bridge/handles';
import { isWatching, tracking } from './atom';
import { effort } from './probe';
import { isContainer, isObject } from './reads';
import { Stamp } from './stamp';

/** A share of the time, in the steps of `effort`, of which a few milliseconds can be saved up. */
class Credit {
  static readonly #most = 4_000_000;
  steps = Credit.#most;
  #refilledAt = Date.now();

  constructor(private readonly share: number) {}

  refill(): void {
    if (this.steps > Credit.#most / 2) return;
    const now = Date.now();
    const earned = Math.abs(now - this.#refilledAt) * 1e6 * this.share;
    this.steps = Math.min(Credit.#most, this.steps + earned);
    this.#refilledAt = now;
  }

  fill(): void {
    this.steps = Credit.#most;
  }
}

/** For a caller, who may look at the mirror next, and for any state that is quickly compared. */
const generous = new Credit(0.4);
/** For a large state while Node's loop is busy, as it may be for hours. */
const frugal = new Credit(0.03);
const smallState = 200_000;
/** How long C++ waits before it lets an unfinished sweep go on. */
const pause = 20;

/** In an object, so that specialised code can see it. */
export const scripts = {
  /** Whether code with no barriers may have run. Only a request can know that none has. */
  areUnseen: true,
  /** Whether the outermost request comes from a slot that the log is running. */
  areCalledBySlot: false,
};

let handed: object[] = [];
/** Counts the times that everything has become suspect. */
let suspicion = 0;
let cursor = 0;
/** How many more handles must be visited. */
let left = 0;
/** What the handles have cost since the cursor came round, and what all cost the time before. */
let costSoFar = 0;
let lastCost = 0;
let isSweeping = false;

/** Code with no barriers is about to get the value, which is then compared whatever that costs. */
export function handOver(value: unknown): void {
  if (!isObject(value) || Stamp.firstProbeOf(value) === undefined || isWatching()) return;
  if (handed.at(-1) !== value) handed.push(value);
}

function compareHanded(): void {
  const roots = new Set(handed);
  const reached = new Set(handed);
  handed = [];
  for (const object of reached) {
    // An instance may lead to the whole application.
    const goesOn = roots.has(object) || isContainer(object);
    for (let probe = Stamp.firstProbeOf(object); probe !== undefined; probe = probe.next) {
      probe.compare();
      if (!goesOn || probe.wanted === 0) continue;
      for (const part of probe.parts())
        if (isObject(part) && Stamp.firstProbeOf(part) !== undefined) reached.add(part);
    }
  }
}

function sweep(credit: Credit, evaluates: boolean): void {
  const { found } = effort;
  credit.refill();
  while (left > 0 && credit.steps > 0) {
    const count = countSlots();
    if (++cursor >= count) {
      cursor = 0;
      lastCost = costSoFar;
      costSoFar = 0;
    }
    left--;
    effort.spent = 10;
    const isDone = attachmentAt(cursor)?.compare?.(suspicion, evaluates) ?? true;
    if (!isDone) left = count;
    credit.steps -= effort.spent;
    costSoFar += effort.spent + (isDone ? 0 : smallState);
  }
  // A program that does make such changes is worth the search.
  if (effort.found !== found) credit.fill();
}

function search(isNew: boolean, credit: Credit, evaluates: boolean): void {
  if (isSweeping || isWatching()) return;
  isSweeping = true;
  tracking.round++;
  try {
    if (handed.length > 0) compareHanded();
    if (isNew) {
      suspicion++;
      left = countSlots();
    }
    sweep(credit, evaluates);
  } finally {
    isSweeping = false;
  }
}

/** Control is about to pass to C++. With `evaluates`, getters in doubt are evaluated too. */
export function sweepAfterScript(evaluates: boolean): void {
  search(true, generous, evaluates);
}

/** After a turn of Node's loop, or to go on. Returns in how many milliseconds to go on, or -1. */
export function sweepFromLoop(hasRun: boolean): number {
  scripts.areCalledBySlot = false;
  search(hasRun, Math.max(lastCost, costSoFar) < smallState ? generous : frugal, true);
  return left > 0 ? pause : -1;
}
