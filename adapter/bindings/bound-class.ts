import { specialise } from '../bridge/specialise';
import { BoundTopic } from '../wire';
import { askAboutName, askBindings } from './ask';
import { type BoundModule, moduleOfClass } from './catalogue';
import type { ClassDescription } from './description';
import { type Stated, stateKey } from './state';

export type Constructor = new (...args: unknown[]) => object;

/** What fills in a class. It is set at the start, since the members are built on this file. */
export const classMaker = {} as {
  construct(type: BoundClass, object: object, target: Constructor, args: unknown[]): object;
  complete(type: BoundClass): void;
};

/** Stands where a prototype will, and completes the class as soon as anything looks past it. */
class Incomplete implements ProxyHandler<object> {
  constructor(
    private readonly type: BoundClass,
    private readonly owner: object,
  ) {}

  get(_: object, name: string | symbol, receiver: unknown): unknown {
    this.type.complete();
    return Reflect.get(this.owner, name, receiver);
  }

  set(_: object, name: string | symbol, value: unknown, receiver: unknown): boolean {
    this.type.complete();
    return Reflect.set(this.owner, name, value, receiver);
  }

  has(_: object, name: string | symbol): boolean {
    this.type.complete();
    return name in this.owner;
  }

  getPrototypeOf(): object | null {
    this.type.complete();
    return Object.getPrototypeOf(this.owner) as object | null;
  }
}

/** V8 makes an object several times faster so than with `Object.create`, and with its state in place. */
function emptyConstructorOf(prototype: object): new () => Stated {
  const made = specialise<new () => Stated>(
    { key: stateKey },
    'function () { this[key] = undefined; }',
  );
  return Object.assign(made, { prototype });
}

const nothing = {};
const classesByConstructor = new WeakMap<object, BoundClass>();

/** A bound C++ class, or a namespace. Importing makes hundreds, so each is empty until it is used. */
export class BoundClass {
  readonly module: BoundModule;
  readonly name: string;
  /** What scripts see. */
  readonly constructorFunction: Constructor;
  #description: ClassDescription | undefined;
  #lineage: Map<BoundClass, number> | undefined;
  #empty: (new () => Stated) | undefined;
  #isComplete = false;

  constructor(readonly id: number) {
    this.module = moduleOfClass(id);
    this.name = this.module.index.classes[id - this.module.firstClass];
    const construct = (
      object: object,
      target: Constructor | undefined,
      args: unknown[],
    ): object => {
      if (!target) throw new TypeError(`${this.name} is a class, and needs 'new'`);
      this.complete();
      return classMaker.construct(this, object, target, args);
    };
    const made = {
      [this.name]: function (this: object, ...args: unknown[]) {
        return construct(this, new.target as unknown as Constructor, args);
      },
    }[this.name];
    for (const owner of [made, made.prototype as object])
      Object.setPrototypeOf(owner, new Proxy(nothing, new Incomplete(this, owner)));
    this.constructorFunction = made as unknown as Constructor;
    classesByConstructor.set(made, this);
  }

  get description(): ClassDescription {
    return (this.#description ??= JSON.parse(askBindings(BoundTopic.Class, this.id) as string));
  }

  get bases(): BoundClass[] {
    return this.description.bases.map((name) => classNamed(name)!);
  }

  /** Itself and all its bases, the nearest first, with how far up each is. */
  get lineage(): Map<BoundClass, number> {
    if (this.#lineage) return this.#lineage;
    const lineage = new Map<BoundClass, number>([[this, 0]]);
    for (const [type, distance] of lineage)
      for (const base of type.bases) if (!lineage.has(base)) lineage.set(base, distance + 1);
    return (this.#lineage = lineage);
  }

  get prototype(): object {
    this.complete();
    return this.constructorFunction.prototype as object;
  }

  /** An object that has yet to get its state. */
  create(): Stated {
    return new (this.#empty ??= emptyConstructorOf(this.prototype))();
  }

  complete(): void {
    if (this.#isComplete) return;
    // First, since what fails here, such as a stack that is too deep, may be tried again.
    void this.lineage;
    classMaker.complete(this);
    this.#isComplete = true;
  }
}

const classes: BoundClass[] = [];
const classesByName = new Map<string, BoundClass | undefined>();

export function classAt(id: number): BoundClass {
  return (classes[id] ??= new BoundClass(id));
}

/** By its name in C++. */
export function classNamed(name: string): BoundClass | undefined {
  if (!classesByName.has(name)) {
    const id = askAboutName(BoundTopic.FindClass, name) as number;
    classesByName.set(name, id < 0 ? undefined : classAt(id));
  }
  return classesByName.get(name);
}

/** Undefined for a script's class. */
export function classOfConstructor(value: unknown): BoundClass | undefined {
  return classesByConstructor.get(value as object);
}
