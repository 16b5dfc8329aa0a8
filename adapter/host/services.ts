import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type HostServices, lookUpTable } from '../api/qt-objects';
import { native } from '../bridge/native';
import type { AnyFunction } from '../codecs/functions';
import { Mismatch } from '../codecs/mismatch';
import { resourcePath } from '../runtime/resources';
import { Exposed, HostCall } from '../wire';
import { bound } from './bound-classes';
import { type EnumDescription, enumMembers } from './description';
import { withPromotions } from './promotions';
import { adopt, classOf } from './proxies';
import { askHost, type HostState, states } from './state';

const exposed = new Map<string, unknown>();
let formLoader: AnyFunction | undefined;
let qtEnums: Map<string, unknown> | undefined;

function constructorFor(name: string, className: string, create: AnyFunction): unknown {
  function Class(...args: unknown[]): object {
    return adopt(create(...args) as object);
  }
  const isInstance = (value: object): boolean =>
    states.get(value)?.classNames.includes(className) ?? false;
  return Object.defineProperties(Class, {
    name: { value: name },
    [Symbol.hasInstance]: { value: isInstance },
  });
}

export function expose(kind: Exposed, name: string, className: string, value: unknown): void {
  if (kind === Exposed.FormLoader) formLoader = value as AnyFunction;
  else if (kind === Exposed.Class)
    exposed.set(name, constructorFor(name, className, value as AnyFunction));
  else if (value === null) exposed.delete(name);
  else exposed.set(name, value);
}

function stateFor(label: string, object: unknown): HostState {
  const state = states.get(object as object);
  if (state) return state;
  throw Mismatch.wrongType('a Qt object', object).toError(label);
}

export const hostServices: HostServices = {
  names: () => [...exposed.keys()],

  lookUp(name) {
    if (exposed.has(name)) return exposed.get(name);
    const known = [...exposed.keys()].join(', ') || 'nothing';
    throw new TypeError(`the host has no member named '${name}'. It has exposed: ${known}`);
  },

  qtEnum(name) {
    qtEnums ??= new Map(enumMembers(askHost(HostCall.QtEnums, 0) as EnumDescription[]));
    bound.classes?.noteQtEnum(name);
    if (qtEnums.has(name)) return qtEnums.get(name);
    throw new TypeError(`Qt has no enum or key named '${name}'`);
  },

  isDisposed: (object) =>
    bound.classes?.isDisposed(object) ??
    !askHost(HostCall.IsAlive, stateFor('isDisposed', object).id),

  dispose: (object) =>
    void (
      bound.classes?.dispose(object) ?? askHost(HostCall.Dispose, stateFor('dispose', object).id)
    ),

  deferred(object) {
    const boundMethods = bound.classes?.deferredMethods(object);
    if (boundMethods && !states.has(object as object)) {
      const boundMethod = (name: string): unknown => {
        if (boundMethods.has(name)) return boundMethods.get(name);
        throw new TypeError(`deferred: there is no method named '${name}'`);
      };
      return lookUpTable(boundMethod, () => [...boundMethods.keys()]);
    }
    const state = stateFor('deferred', object);
    const { methods } = classOf(object as object);
    const methodOf = (name: string): unknown => {
      if (boundMethods?.has(name)) return boundMethods.get(name);
      const method = methods.get(name);
      if (!method) throw new TypeError(`${state.classNames[0]} has no method named '${name}'`);
      // The proxy lives until the call is done, and with it an object that the script owns.
      return async (...args: unknown[]) => {
        const result: unknown = await method.call(HostCall.InvokeLater, state, args);
        return states.has(object as object) ? result : undefined;
      };
    };
    return lookUpTable(methodOf, () => [...methods.keys(), ...(boundMethods?.keys() ?? [])]);
  },

  loadUi(file, parent, classes = {}) {
    if (!formLoader) throw new Error('loadUi needs the host to call qtnode::enableWidgets');
    const name = String(file);
    const resource = resourcePath(name);
    const path = name.startsWith('file:')
      ? fileURLToPath(name)
      : resolve(native.baseDirectory, name);
    const load = formLoader.bind(undefined, resource ? `:${resource}` : path, parent);
    const form = adopt(withPromotions(classes, load) as object);
    states.get(form)!.hasChildMembers = true;
    return form;
  },
};
