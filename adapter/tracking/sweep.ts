/**
 * Finds the changes that code with no barriers has made, such as a package or a run-time script, by
 * comparing what Qt watches with what its probes remember.
 *
 * That costs in proportion to all of the state, so it draws on a credit that time refills. What the
 * credit does not cover at once, C++ comes back for.
 *
 * @module
 */
import { attachmentAt, countSlots, hasWeakHandles, weakAttachments } from '../bridge/handles';
import { hasWatched, ints } from '../bridge/memory';
import { isWatching, tracking } from './atom';
import { Credit, milliseconds } from './credit';
import { compareFields } from './field-probe';
import { effort, leastSlice } from './probe';
import { isContainer, isObject } from './reads';
import { Stamp } from './stamp';

/** A caller may look at the mirror next, but Node's loop may be busy for hours. */
const forCalls = new Credit(0.25, 5);
const forLoop = new Credit(0.05, 5);
/** A state that is swept in this many steps stalls nothing, so only a long run of calls exhausts it. */
const smallState = 300_000;
const forSmallState = new Credit(0.25, 200);
/** How many steps of `effort` pass between two looks at the clock. */
const stride = 20_000;
/** How long C++ waits before it lets an unfinished sweep go on. */
const pause = 20;
/** A look at a weak handle keeps its object through a collection that is under way. */
const weakPause = 100;

/** In an object, so that specialised code can see it. */
export const scripts = {
  /** Whether code with no barriers may have run. Only a request can know that none has. */
  areUnseen: true,
  /** Whether the outermost request comes from a slot that the log is running. */
  areCalledBySlot: false,
};

let handed = new Set<object>();
/** Counts the times that everything has become suspect. */
let suspicion = 0;
let cursor = 0;
/** How many more handles must be visited. */
let left = 0;
/** The steps that all but unfinished models have taken since the cursor came round. */
let spentByOthers = 0;
/** The steps of the sweep that is under way, and whether it or the last has taken many. */
let spentInSweep = 0;
let isLarge = false;
let areWeakSuspect = false;
let weakSweptAt = -Infinity;
let isSweeping = false;

/** Code with no barriers is about to get the value, which is then compared whatever that costs. */
export function handOver(value: unknown): void {
  if (!isObject(value) || Stamp.firstProbeOf(value) === undefined || isWatching()) return;
  handed.add(value);
}

function compareHanded(): void {
  const roots = handed;
  const reached = new Set(roots);
  handed = new Set();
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

function visitNext(evaluates: boolean): void {
  const count = countSlots();
  if (++cursor >= count) {
    cursor = 0;
    // Otherwise a model would wait for ever beside a large field, if scripts keep running.
    effort.slice = leastSlice + spentByOthers;
    spentByOthers = 0;
  }
  const before = effort.spent;
  effort.spent += 4;
  const isDone = attachmentAt(cursor)?.compare?.(suspicion, evaluates) ?? true;
  if (isDone) spentByOthers += effort.spent - before;
  left = isDone ? left - 1 : count;
}

function sweepStrong(forLargeState: Credit, evaluates: boolean): void {
  while (left > 0) {
    const credit = isLarge ? forLargeState : forSmallState;
    credit.earn();
    if (!credit.isLeft) return;
    const { found } = effort;
    effort.spent = 0;
    while (left > 0 && effort.spent < stride) visitNext(evaluates);
    credit.spend();
    // A program that does make such changes is worth the search.
    if (effort.found !== found) credit.add(0.5);
    spentInSweep += effort.spent;
    if (left === 0 || spentInSweep > smallState) isLarge = spentInSweep > smallState;
  }
  spentInSweep = 0;
}

function sweepWeak(credit: Credit): void {
  if (milliseconds() - weakSweptAt < weakPause) return;
  credit.earn();
  if (!credit.isLeft) return;
  for (const attachment of weakAttachments())
    while (attachment.compare?.(suspicion, true) === false);
  areWeakSuspect = false;
  weakSweptAt = milliseconds();
  credit.spend();
}

function search(isNew: boolean, credit: Credit, evaluates: boolean): void {
  if (ints[hasWatched] === 0 || isSweeping || isWatching()) return;
  isSweeping = true;
  tracking.round++;
  try {
    if (handed.size > 0) compareHanded();
    if (isNew) {
      suspicion++;
      left = countSlots();
      areWeakSuspect = hasWeakHandles();
    }
    sweepStrong(credit, evaluates);
    if (areWeakSuspect && evaluates) sweepWeak(credit);
  } finally {
    isSweeping = false;
  }
}

/** The object is about to emit an event. A burst of those cannot afford a sweep for each. */
export function compareBeforeEvent(sender: object): void {
  if (isSweeping || isWatching()) return;
  compareFields(sender);
  if (handed.size === 0) return;
  tracking.round++;
  compareHanded();
}

/** Control is about to pass to C++. With `evaluates`, getters in doubt are evaluated too. */
export function sweepAfterScript(evaluates: boolean): void {
  search(true, forCalls, evaluates);
}

/** After a turn of Node's loop, or to go on. Returns in how many milliseconds to go on, or -1. */
export function sweepFromLoop(hasRun: boolean): number {
  scripts.areCalledBySlot = false;
  search(hasRun, forLoop, true);
  return left > 0 ? pause : areWeakSuspect ? weakPause : -1;
}
