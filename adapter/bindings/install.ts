import { untypedReaders } from '../codecs/read-any';
import { bound } from '../host/bound-classes';
import { classOf } from '../host/proxies';
import { states } from '../host/state';
import { HostCall, Tag } from '../wire';
import { classAt, classMaker, classOfConstructor } from './bound-class';
import { converters, eitherFormCodec } from './class-parameters';
import { construct, conversionCost, convert } from './construction';
import { disposeBound, isDisposed } from './disposal';
import { exportsOf } from './exports';
import { complete, methodsOf } from './members';
import type { Method } from './method';
import { attach, readBound, typeOf, use } from './objects';
import { lookAtFields } from './overrides';
import { startReviewing, whenFresh } from './ownership';
import { noteQtEnum } from './qt-enums';
import { ownStateOf, putName } from './state';

type Deferred = (...args: unknown[]) => unknown;

function callLater(method: Method, self: object, name: string, args: unknown[]): Promise<unknown> {
  return method.callLater(self, args).catch((error: NodeJS.ErrnoException) => {
    const slot =
      error.code === 'ERR_QTNODE_THREAD' && states.has(self) && classOf(self).methods.get(name);
    if (slot) return slot.call(HostCall.InvokeLater, states.get(self)!, args);
    throw error;
  });
}

/** A class has its static functions, and an object its methods. */
function deferredMethods(value: unknown): Map<string, Deferred> | undefined {
  const self = value as object;
  const isClass = typeof value === 'function';
  if (!isClass && !typeOf(value)) return undefined;
  const methods = new Map<string, Deferred>();
  const hidden = new Set<string>();
  for (
    let owner: object | null = self;
    owner;
    owner = Object.getPrototypeOf(owner) as object | null
  ) {
    classOfConstructor(owner)?.complete();
    for (const [name, method] of methodsOf.get(owner) ?? [])
      if (!methods.has(name) && !hidden.has(name))
        methods.set(name, (...args) => callLater(method, self, name, args));
    // A slot that a class adds to its bound base.
    if (states.has(self) && !states.get(self)!.isOfScriptClass && !methodsOf.has(owner))
      for (const name of Object.getOwnPropertyNames(owner)) hidden.add(name);
  }
  return isClass && methods.size === 0 ? undefined : methods;
}

/** Joins the bindings to the rest of the adapter, and their parts to each other. */
export function installBindings(): void {
  Object.assign(classMaker, { construct, complete });
  Object.assign(converters, { cost: conversionCost, convert });
  whenFresh.look = lookAtFields;
  untypedReaders[Tag.Bound] = readBound;
  bound.classes = {
    prototypeOf: (id) => classAt(id).prototype,
    touch: (proxy) => void (ownStateOf(proxy) && use(proxy)),
    adopt(proxy) {
      const state = use(proxy);
      if (state) startReviewing(proxy, state);
    },
    regrow(proxy) {
      const state = ownStateOf(proxy);
      if (!state) return;
      [state.slot, state.serial] = attach(proxy);
      state.type = classAt(classOf(proxy).description.bound!.id);
    },
    write: (value) => !!ownStateOf(value) && (putName(use(value)!), true),
    codecOf: eitherFormCodec,
    isDisposed,
    dispose: disposeBound,
    deferredMethods,
    noteQtEnum,
    module: exportsOf,
  };
}
