import { inspect } from 'node:util';
import { isProbe } from '../api/qt-objects';
import { report } from '../bridge/log';
import { putWord } from '../bridge/memory';
import { anyArguments } from '../codecs/any';
import { type Codec, writerOf } from '../codecs/codec';
import { HostCall, Tag } from '../wire';
import { type ClassDescription, enumMembers, type PropertyDescription } from './description';
import { codecOf, HostMethod } from './methods';
import { HostSignal } from './signals';
import { askHost, type HostState, states } from './state';

function stateOf(proxy: object): HostState {
  const state = states.get(proxy);
  if (state) return state;
  throw new TypeError("a Qt object's member has been used without its object");
}

function findChildren(proxy: object, name: unknown): unknown {
  if (name !== undefined && typeof name !== 'string')
    throw new TypeError('findChild expects a name');
  return askHost(HostCall.FindChildren, stateOf(proxy).id, 0, '', anyArguments, [name]);
}

/** The end of each proxy's prototype chain, which only an unknown name reaches. */
const unknownMembers = new Proxy(Object.prototype, {
  get(target, name, proxy) {
    const state = states.get(proxy);
    if (!state || isProbe(name) || name in target) return Reflect.get(target, name, proxy);
    const child = state.hasChildMembers && (findChildren(proxy, name) as object[])[0];
    if (child) return child;
    throw new TypeError(`${state.classNames[0]} has no member named '${name}'`);
  },
  set(_, name, __, proxy) {
    throw new TypeError(`${stateOf(proxy).classNames[0]} has no property named '${String(name)}'`);
  },
  getPrototypeOf: () => null,
});

/** What QObject has without telling its meta-object. A class's own members come before these. */
const objectMembers = {
  parent(this: object): unknown {
    return askHost(HostCall.Parent, stateOf(this).id);
  },
  children(this: object): unknown {
    return askHost(HostCall.Children, stateOf(this).id);
  },
  findChildren(this: object, name?: string): unknown {
    return findChildren(this, name);
  },
  findChild(this: object, name: string): unknown {
    const first = (children: unknown): unknown => (children as object[])[0] ?? null;
    const children = findChildren(this, name ?? null);
    return children instanceof Promise ? children.then(first) : first(children);
  },
  inherits(this: object, className: string): boolean {
    return stateOf(this).classNames.includes(className);
  },
  toString(this: object): string {
    return `[${stateOf(this).classNames[0]}]`;
  },
};

function propertyAccessors(property: PropertyDescription, label: string): PropertyDescriptor {
  let codec: Codec | undefined;
  return {
    get(this: object) {
      return askHost(HostCall.Read, stateOf(this).id, property.index, label);
    },
    set(this: object, value) {
      if (!property.writable) throw new TypeError(`${label} is read-only`);
      const type = (codec ??= codecOf(property, label));
      const writer = writerOf(() => (putWord(Tag.List, 1), type.write(value)));
      const done = askHost(HostCall.Write, stateOf(this).id, property.index, label, writer);
      // An assignment to an object of another thread has no way to return its promise.
      if (done instanceof Promise) done.catch(report);
    },
  };
}

/** The prototype and the methods of the proxies for one C++ class. */
export class HostClass {
  readonly prototype: object = Object.create(unknownMembers);
  readonly methods = new Map<string, HostMethod>();

  constructor(readonly description: ClassDescription) {
    const [className] = description.names;
    const members = new Map<string | symbol, PropertyDescriptor>();
    for (const [name, value] of [
      ...Object.entries(objectMembers),
      ...enumMembers(description.enums),
    ])
      members.set(name, { value });
    members.set(inspect.custom, { value: objectMembers.toString });
    members.set('constructor', {
      value: Object.defineProperty(() => {}, 'name', { value: className }),
    });

    for (const name of new Set(description.methods.map((method) => method.name)))
      members.set(name, this.#methodMember(name, `${className}.${name}`));
    for (const property of description.properties)
      members.set(property.name, propertyAccessors(property, `${className}.${property.name}`));
    for (const [name, member] of members) Object.defineProperty(this.prototype, name, member);
  }

  #methodMember(name: string, label: string): PropertyDescriptor {
    // Of two overloads with one signature, the derived class's counts.
    const named = this.description.methods.filter((method) => method.name === name);
    const overloads = [...new Map(named.map((method) => [method.signature, method])).values()];
    const method = new HostMethod(label, overloads);
    const signal = overloads.findLast(({ isSignal, isClone }) => isSignal && !isClone);
    if (!signal) {
      this.methods.set(name, method);
      return {
        value(this: object, ...args: unknown[]) {
          return method.call(HostCall.Invoke, stateOf(this), args);
        },
      };
    }
    return {
      get(this: object) {
        const state = stateOf(this);
        const emit = (...args: unknown[]): void => void method.call(HostCall.Invoke, state, args);
        if (!state.signals.has(name))
          state.signals.set(name, new HostSignal(this, state, signal.index, label, emit));
        return state.signals.get(name);
      },
    };
  }
}
