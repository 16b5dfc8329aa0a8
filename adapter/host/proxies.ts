/**
 * Gives each Qt object one proxy. That of an object which the host has made lasts as long as the
 * object. An object that a script has made lasts as long as its proxy, unless it has a parent.
 *
 * @module
 */
import { Atom } from '../tracking/atom';
import { HostCall } from '../wire';
import { bound } from './bound-classes';
import type { ClassDescription } from './description';
import { HostClass } from './host-class';
import { askHost, states } from './state';

const classes: HostClass[] = [];
const classOfProxy = new WeakMap<object, HostClass>();
const proxies = new Map<number, object | WeakRef<object>>();

function existing(id: number): object | undefined {
  const held = proxies.get(id);
  return held instanceof WeakRef ? held.deref() : held;
}

const collected = new FinalizationRegistry<number>((id) => {
  // The object may have crossed again since, and have a new proxy.
  if (!proxies.has(id) || existing(id)) return;
  proxies.delete(id);
  askHost(HostCall.Collected, id);
});

export function classOf(proxy: object): HostClass {
  return classOfProxy.get(proxy)!;
}

function hostClassOf(classId: number): HostClass {
  return (classes[classId] ??= new HostClass(
    askHost(HostCall.Describe, 0, classId) as ClassDescription,
  ));
}

function enrol(proxy: object, id: number, type: HostClass, isOfScriptClass: boolean): void {
  states.set(proxy, {
    id,
    classNames: type.description.names,
    members: type.members,
    isOfScriptClass,
    hasChildMembers: false,
    signals: new Map(),
    onGone: new Set(),
    isGone: false,
    life: new Atom(),
  });
  classOfProxy.set(proxy, type);
}

/** For an object that first crossed while the constructor of a base class was running. */
function grow(proxy: object, type: HostClass): void {
  Object.assign(states.get(proxy)!, { classNames: type.description.names, members: type.members });
  classOfProxy.set(proxy, type);
  Reflect.setPrototypeOf(proxy, type.prototype);
  bound.classes?.regrow(proxy);
}

export function proxyFor(id: number, classId: number): object {
  const known = existing(id);
  const type = hostClassOf(classId);
  if (known && classOf(known) !== type && !states.get(known)!.isOfScriptClass) grow(known, type);
  if (known) return known;
  const proxy = Object.create(type.prototype) as object;
  enrol(proxy, id, type, false);
  if (proxies.has(id)) return adopt(proxy);
  proxies.set(id, proxy);
  return proxy;
}

/** Makes `proxy` stand for the object that a bound class's constructor has made for it. */
export function enrolMade(
  proxy: object,
  id: number,
  classId: number,
  isOfScriptClass: boolean,
): void {
  enrol(proxy, id, hostClassOf(classId), isOfScriptClass);
  proxies.set(id, new WeakRef(proxy));
  collected.register(proxy, id);
}

/** Makes the script the owner of the object. */
export function adopt(proxy: object): object {
  const state = states.get(proxy);
  // A factory may give a wrapper, which arrives as its own TypeScript object.
  if (!state) return proxy;
  askHost(HostCall.Own, state.id);
  proxies.set(state.id, new WeakRef(proxy));
  collected.register(proxy, state.id);
  bound.classes?.adopt(proxy);
  return proxy;
}

/** The object has been deleted. */
export function forget(id: number): void {
  const proxy = existing(id);
  proxies.delete(id);
  const state = proxy && states.get(proxy);
  if (!state) return;
  state.life.changed();
  state.isGone = true;
  for (const gone of state.onGone) gone();
}
