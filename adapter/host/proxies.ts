/**
 * Gives each Qt object one proxy. That of an object which the host has made lasts as long as the
 * object. An object that a script has made lasts as long as its proxy, unless it has a parent.
 *
 * @module
 */
import { Atom } from '../tracking/atom';
import { HostCall } from '../wire';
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

export function proxyFor(id: number, classId: number): object {
  const known = existing(id);
  if (known) return known;
  const type = (classes[classId] ??= new HostClass(
    askHost(HostCall.Describe, 0, classId) as ClassDescription,
  ));
  const proxy = Object.create(type.prototype) as object;
  const classNames = type.description.names;
  states.set(proxy, {
    id,
    classNames,
    hasChildMembers: false,
    signals: new Map(),
    onGone: new Set(),
    isGone: false,
    life: new Atom(),
  });
  classOfProxy.set(proxy, type);
  if (proxies.has(id)) return adopt(proxy);
  proxies.set(id, proxy);
  return proxy;
}

/** Makes the script the owner of the object. */
export function adopt(proxy: object): object {
  const state = states.get(proxy);
  // A factory may give a wrapper, which arrives as its own TypeScript object.
  if (!state) return proxy;
  askHost(HostCall.Own, state.id);
  proxies.set(state.id, new WeakRef(proxy));
  collected.register(proxy, state.id);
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
