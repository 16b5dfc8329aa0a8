import { inspect } from 'node:util';
import { isProbe } from '../api/qt-objects';
import { report } from '../bridge/log';
import { putWord } from '../bridge/memory';
import { anyArguments } from '../codecs/any';
import { type Codec, writerOf } from '../codecs/codec';
import { HostCall, Tag } from '../wire';
import { bound } from './bound-classes';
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

/**
 * The end of each proxy's prototype chain. An unknown name reaches it, and one of the meta-object's
 * that a bound class does not have.
 */
export const unknownMembers = new Proxy(Object.prototype, {
  get(target, name, proxy) {
    const state = states.get(proxy);
    const member = state?.members.get(name);
    if (member) return member.get ? member.get.call(proxy) : member.value;
    if (!state || isProbe(name) || name in target) return Reflect.get(target, name, proxy);
    const child = state.hasChildMembers && (findChildren(proxy, name) as object[])[0];
    if (child) return child;
    if (state.isOfScriptClass) return undefined;
    throw new TypeError(`${state.classNames[0]} has no member named '${name}'`);
  },
  set(target, name, value, proxy) {
    const state = states.get(proxy);
    const member = state?.members.get(name);
    if (member?.set) return (member.set.call(proxy, value), true);
    // With no state, it is the prototype of a script's class.
    if (!state || (state.isOfScriptClass && !member))
      return Reflect.set(target, name, value, proxy);
    throw new TypeError(`${state.classNames[0]} has no property named '${String(name)}'`);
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

function methodIn(prototype: object, name: string): unknown {
  for (let at = prototype; at !== unknownMembers; at = Object.getPrototypeOf(at) as object) {
    const member = Object.getOwnPropertyDescriptor(at, name);
    if (member) return member.value;
  }
  return undefined;
}

/** The prototype and the methods of the proxies for one C++ class. */
export class HostClass {
  readonly prototype: object;
  readonly methods = new Map<string, HostMethod>();
  readonly members = new Map<string | symbol, PropertyDescriptor>();

  constructor(readonly description: ClassDescription) {
    const [className] = description.names;
    const { members } = this;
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
    if (description.bound) this.prototype = this.#onBoundClass(description.bound);
    else {
      this.prototype = Object.create(unknownMembers);
      for (const [name, member] of members) Object.defineProperty(this.prototype, name, member);
    }
  }

  /** A prototype with only what the class adds to its nearest bound base. */
  #onBoundClass(base: NonNullable<ClassDescription['bound']>): object {
    const inherited = bound.classes!.prototypeOf(base.id);
    if (base.isItself) return inherited;
    const prototype = Object.create(inherited) as object;
    const methods = this.description.methods.filter(({ index }) => index >= base.methods);
    const properties = this.description.properties.filter(({ index }) => index >= base.properties);
    for (const name of new Set([
      'constructor',
      ...[...methods, ...properties].map(({ name }) => name),
    ])) {
      const member = this.members.get(name)!;
      const counts = methods.filter((own) => own.name === name).map((own) => own.parameters.length);
      const other: unknown = this.methods.has(name) && methodIn(inherited, name);
      // A slot such as `update(int)` leaves the base's overloads within reach.
      const either = function (this: object, ...args: unknown[]): unknown {
        return (counts.includes(args.length) ? member.value : other).apply(this, args);
      };
      Object.defineProperty(prototype, name, other && member.value ? { value: either } : member);
    }
    return prototype;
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
