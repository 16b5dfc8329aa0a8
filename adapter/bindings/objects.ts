/**
 * Gives each C++ object of a bound class its JavaScript object, and gives up its slot when that has
 * been collected. A QObject's is its proxy, whose slot ends with its entry among the host's objects.
 *
 * @module
 */
import { cursor, ints, takeBlock, takeWord } from '../bridge/memory';
import { readAny } from '../codecs/read-any';
import { writeProxy } from '../host/object-codec';
import { classOf } from '../host/proxies';
import { states } from '../host/state';
import { BoundTopic, Holding } from '../wire';
import { askBindings } from './ask';
import { type BoundClass, classAt } from './bound-class';
import { letGo, pin, whenFresh } from './ownership';
import {
  BoundState,
  putName,
  ownStateOf,
  putNames,
  type Stated,
  stateKey,
  takeLight,
} from './state';

/** By slot. */
const remembered = new Map<number, BoundState>();
let unused: BoundState[] = [];

function releaseUnused(): void {
  // A new object may have been made for the state since.
  const released = unused.filter((state) => !state.object?.deref());
  unused = [];
  for (const state of released)
    if (remembered.get(state.slot) === state) remembered.delete(state.slot);
  askBindings(BoundTopic.Release, 0, () => putNames(released));
}

function release(state: BoundState): void {
  if (state.slot !== 0 && unused.push(state) === 1) queueMicrotask(releaseUnused);
}

const collected = new FinalizationRegistry<BoundState>(release);

/** Has the slot lead to the object. */
export function remember(object: object, state: BoundState): void {
  state.object ??= new WeakRef(object);
  remembered.set(state.slot, state);
}

export function objectIn(slot: number): object | undefined {
  const state = remembered.get(slot);
  if (!state || state.pinned) return state?.pinned;
  const object = state.object?.deref();
  // Its next override need not look through the WeakRef, which is slow.
  if (object && !state.isReady) pin(object, state);
  return object;
}

/** For any object but a QObject. */
export function enrol(object: object, state: BoundState): void {
  (object as Stated)[stateKey] = state;
  collected.register(object, state);
}

/** Gives a light value a place in C++, so that a pointer can lead to it. */
export function settle(object: object, state: BoundState): void {
  if (!state.halfWords) return;
  [state.slot, state.serial] = askBindings(BoundTopic.Settle, 0, () => putName(state)) as [
    number,
    number,
  ];
  state.halfWords = undefined;
  collected.register(object, state);
}

export function forget(state: BoundState): void {
  letGo(state);
  if (remembered.get(state.slot) === state) remembered.delete(state.slot);
}

export function reviewAgain(slot: number, serial: number): void {
  const state = remembered.get(slot);
  const object = state?.serial === serial && state.object?.deref();
  if (object && !state.isReady) pin(object, state);
}

export function enrolQObject(proxy: object, state: BoundState): BoundState {
  Object.defineProperty(proxy, stateKey, { value: state });
  state.isWatched = true;
  states.get(proxy)!.onGone.add(() => forget(state));
  return state;
}

/** The bound class of any value, if it has one. */
export function typeOf(value: unknown): BoundClass | undefined {
  const state = ownStateOf(value);
  if (state) return state.type;
  const id = states.has(value as object)
    ? classOf(value as object).description.bound?.id
    : undefined;
  return id === undefined ? undefined : classAt(id);
}

export function attach(proxy: object): [slot: number, serial: number] {
  return askBindings(BoundTopic.Attach, 0, () => writeProxy(proxy)) as [number, number];
}

/** The state of an object that is about to be used. Undefined if it is of no bound class. */
export function use(value: unknown): BoundState | undefined {
  const object = value as object;
  const state = ownStateOf(value);
  if (!state) {
    const type = typeOf(value);
    return type && enrolQObject(object, new BoundState(type, ...attach(object)));
  }
  if (!state.isReady) pin(object, state);
  if (state.isFresh) whenFresh.look(object, state);
  return state;
}

function readQObject(type: BoundClass, slot: number, serial: number): unknown {
  const proxy = readAny() as object;
  if (!states.has(proxy) || ownStateOf(proxy)?.type.lineage.has(type)) return proxy;
  Reflect.setPrototypeOf(proxy, type.prototype);
  (ownStateOf(proxy) ?? enrolQObject(proxy, new BoundState(type, slot, serial))).type = type;
  return proxy;
}

function readLight(type: BoundClass, slot: number, serial: number): object {
  const state = new BoundState(type, slot, serial);
  takeLight((state.halfWords = new Array<number>(-slot * 2)), takeBlock(-slot * 8) / 8);
  const object = type.create();
  object[stateKey] = state;
  return object;
}

/** Reads a Tag.Bound. */
export function readBound(): unknown {
  const slot = takeWord();
  const serial = ints[cursor * 2];
  const kind = ints[cursor * 2 + 1];
  takeBlock(8);
  const holding: Holding = kind % Holding.Count;
  const type = classAt((kind - holding) / Holding.Count);
  if (holding === Holding.Light) return readLight(type, slot, serial);
  if (holding === Holding.QObject) return readQObject(type, slot, serial);

  const known = holding === Holding.Identity ? remembered.get(slot) : undefined;
  const state = known?.serial === serial ? known : new BoundState(type, slot, serial);
  const existing = state.object?.deref();
  if (existing) return (state.isReady || pin(existing, state), existing);
  const object = type.create();
  if (holding === Holding.Lent) return ((object[stateKey] = state), object);
  enrol(object, state);
  state.object = undefined;
  if (holding === Holding.Identity) remember(object, state);
  return object;
}
