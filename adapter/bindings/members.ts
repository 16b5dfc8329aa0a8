/**
 * Fills in a bound class. Its prototype inherits from that of its first base, and has the members of
 * its other bases as its own.
 *
 * @module
 */
import { inspect } from 'node:util';
import type { AnyFunction } from '../codecs/functions';
import { unknownMembers } from '../host/host-class';
import { states } from '../host/state';
import { type BoundClass, classNamed, classOfConstructor } from './bound-class';
import type { ClassDescription, Overload, PropertyDescription } from './description';
import { dispose } from './disposal';
import { Method } from './method';
import { typeOf } from './objects';
import { BoundOverload } from './overloads';
import { stateKey } from './state';

type Table = 'methods' | 'statics';

/** By the object that has them, for `deferred`. */
export const methodsOf = new WeakMap<object, Map<string, Method>>();

const entryOf = <T>(table: Record<string, T>, name: string): T | undefined =>
  Object.hasOwn(table, name) ? table[name] : undefined;

function define(owner: object, name: string | symbol, member: PropertyDescriptor): void {
  Reflect.defineProperty(owner, name, { ...member, configurable: true });
}

/** What a Qt object has under a name without bindings. */
function metaMember(self: object, name: string): PropertyDescriptor {
  const member = states.get(self)?.members.get(name);
  if (member) return member;
  if (!states.has(self)) throw new TypeError(`'${name}' has been used without its object`);
  throw new Error(`${name}: this ${states.get(self)!.classNames[0]} belongs to another thread`);
}

function defineMethod(type: BoundClass, owner: object, table: Table, name: string): void {
  // Unlike in C++, a class does not hide its bases' overloads.
  const overloads = [...type.lineage.keys()].flatMap((base) =>
    (entryOf(base.description[table], name) ?? []).map(
      (overload) => new BoundOverload(base, overload),
    ),
  );
  const key = ({ description, owner: { module } }: BoundOverload): string =>
    `${description.required} ${JSON.stringify(description.parameters.map(([, index]) => module.types.types[index]))}`;
  const distinct =
    overloads.length === 1
      ? overloads
      : overloads.filter(
          (overload, i) => overloads.findIndex((other) => key(other) === key(overload)) === i,
        );
  const method = new Method(`${type.name}.${name}`, distinct, {
    staticOf: table === 'statics' ? owner : undefined,
    fromAfar: (self, args) => (metaMember(self, name).value as AnyFunction).apply(self, args),
    install: (value) => define(owner, name, { value }),
  });
  methodsOf.set(owner, (methodsOf.get(owner) ?? new Map<string, Method>()).set(name, method));
  define(owner, name, { value: method.toFunction(name) });
}

function defineProperty(
  base: BoundClass,
  owner: object,
  name: string,
  property: PropertyDescription,
  staticOf?: object,
): void {
  const label = `${base.name}.${name}`;
  const viaMeta = {
    get: (self: object): unknown => metaMember(self, name).get!.call(self),
    set: (self: object, [value]: unknown[]): void => metaMember(self, name).set!.call(self, value),
  };
  const accessor = (kind: 'get' | 'set', overload: Overload | undefined): AnyFunction => {
    if (!overload && property.isField)
      return () => {
        throw new TypeError(`${label} is read-only`);
      };
    if (!overload)
      return function (this: object, ...args) {
        return viaMeta[kind](this, args);
      };
    const method = new Method(label, [new BoundOverload(base, overload, !property.isField)], {
      staticOf,
      fromAfar: property.isField ? undefined : viaMeta[kind],
      install: (fast) => define(owner, name, { [kind]: fast }),
    });
    return method.toFunction(name);
  };
  define(owner, name, { get: accessor('get', property.get), set: accessor('set', property.set) });
}

function defineConstants(owner: object, { enums, nested }: ClassDescription): void {
  for (const { names, isScoped, values } of enums) {
    for (const name of names) define(owner, name, { value: Object.freeze(values) });
    for (const [name, value] of isScoped ? [] : Object.entries(values))
      define(owner, name, { value });
  }
  for (const [name, className] of Object.entries(nested))
    define(owner, name, { get: () => classNamed(className)!.constructorFunction });
}

function isInstance(this: object, value: unknown): boolean {
  const type = classOfConstructor(this);
  return type
    ? !!typeOf(value)?.lineage.has(type)
    : Function.prototype[Symbol.hasInstance].call(this, value);
}

/** Ends the prototype chain of all but QObjects. A misspelt field would otherwise be set in silence. */
const unknownFields = new Proxy(Object.prototype, {
  set(target, name, value, object: object) {
    const type = classOfConstructor(object.constructor);
    if (!type || typeof name === 'symbol') return Reflect.set(target, name, value, object);
    throw new TypeError(`${type.name} has no property named '${name}'`);
  },
  getPrototypeOf: (target) => target,
});

function defineRoot(type: BoundClass, prototype: object): void {
  define(type.constructorFunction, Symbol.hasInstance, { value: isInstance });
  define(prototype, stateKey, { value: undefined, writable: true });
  define(prototype, Symbol.dispose, {
    value(this: object) {
      dispose(this);
    },
  });
  if (type.description.kind === 'qobject') return;
  define(prototype, inspect.custom, {
    value(this: object) {
      return `[${this.constructor.name}]`;
    },
  });
}

/** Whether a property or a signal has the name, in the class or in a base. They come before methods. */
function isAccessor(type: BoundClass, name: string): boolean {
  return [...type.lineage.keys()].some(
    ({ description }) =>
      Object.hasOwn(description.properties, name) || description.signals.includes(name),
  );
}

export function complete(type: BoundClass): void {
  const { constructorFunction, description } = type;
  const prototype = constructorFunction.prototype as object;
  const isQObject = description.kind === 'qobject';
  const first = type.bases.find((base) => !isQObject || base.description.kind === 'qobject');
  Object.setPrototypeOf(
    prototype,
    first?.prototype ?? (isQObject ? unknownMembers : unknownFields),
  );
  Object.setPrototypeOf(constructorFunction, first?.constructorFunction ?? Function.prototype);
  if (!first) defineRoot(type, prototype);

  const added = [...type.lineage.keys()].filter((base) => !first?.lineage.has(base)).reverse();
  for (const base of added) {
    const own = base.description;
    for (const [name, reason] of Object.entries(own.withheld)) {
      const refuse = (): never => {
        throw new TypeError(`${base.name}.${name} is not bound: ${reason}`);
      };
      for (const owner of [prototype, constructorFunction])
        if (!(name in owner) && !isAccessor(type, name))
          define(owner, name, { value: refuse, writable: true });
    }
    for (const name of Object.keys(own.statics)) {
      defineMethod(type, constructorFunction, 'statics', name);
      // As in C++, an object has its class's static functions.
      if (!(name in prototype))
        define(prototype, name, {
          value: (...args: unknown[]) =>
            (Reflect.get(constructorFunction, name) as AnyFunction)(...args),
          writable: true,
        });
    }
    for (const name of Object.keys(own.methods))
      if (!isAccessor(type, name)) defineMethod(type, prototype, 'methods', name);
    for (const name of own.signals)
      define(prototype, name, {
        get(this: object): unknown {
          return metaMember(this, name).get!.call(this);
        },
      });
    for (const [name, property] of Object.entries(own.properties))
      defineProperty(base, prototype, name, property);
    for (const [name, variable] of Object.entries(own.variables))
      defineProperty(base, constructorFunction, name, variable, constructorFunction);
    defineConstants(constructorFunction, own);
  }
}
