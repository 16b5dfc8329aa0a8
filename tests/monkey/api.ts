/**
 * The bound classes and their members, from the descriptions that the adapter gets.
 *
 * @module
 */
import * as core from 'qtnode/core';
import * as gui from 'qtnode/gui';
import * as widgets from 'qtnode/widgets';
import type { ClassDescription, ModuleTypes, Overload } from '../../adapter/bindings/description';
import { leftOut, matcherOf } from './left-out';

export type Thing = Record<string, unknown>;
export type Constructor = (new (...args: unknown[]) => Thing) & Thing;

export interface Member {
  owner: ApiClass;
  kind: 'new' | 'method' | 'static' | 'get' | 'set';
  name: string;
  /** As the lists and the journal have it. A property is written under its setter's name. */
  label: string;
  overload?: Overload;
}

interface ModuleDescription {
  name: string;
  types: ModuleTypes;
  classes: ClassDescription[];
}

const isLeftOut = matcherOf(Object.values(leftOut).flat());
export const classes = new Map<string, ApiClass>();
const byConstructor = new Map<unknown, ApiClass>();

export class ApiClass {
  #members: Member[] | undefined;
  #lineage: string[] | undefined;
  #family: ApiClass[] | undefined;

  constructor(
    readonly description: ClassDescription,
    readonly types: ModuleTypes,
    readonly make: Constructor,
  ) {}

  get name(): string {
    return this.description.name;
  }

  get lineage(): string[] {
    return (this.#lineage ??= [
      this.name,
      ...this.description.bases.flatMap((base) => classes.get(base)?.lineage ?? []),
    ]);
  }

  get isLeftOut(): boolean {
    return isLeftOut(this.lineage);
  }

  /** Itself and the classes derived from it. */
  get family(): ApiClass[] {
    return (this.#family ??= [...classes.values()].filter(
      (other) => other.lineage.includes(this.name) && !other.isLeftOut,
    ));
  }

  /** Its own. */
  get members(): Member[] {
    if (this.#members) return this.#members;
    const { constructors, methods, statics, properties } = this.description;
    const all: Member[] = [];
    const add = (kind: Member['kind'], name: string, overload?: Overload): void => {
      const label = kind === 'set' ? `set${name[0].toUpperCase()}${name.slice(1)}` : name;
      all.push({ owner: this, kind, name, label, overload });
    };
    for (const overload of constructors) add('new', 'new', overload);
    for (const [kind, table] of [
      ['method', methods],
      ['static', statics],
    ] as const)
      for (const [name, overloads] of Object.entries(table))
        for (const overload of overloads) add(kind, name, overload);
    for (const [name, { set, isField }] of Object.entries(properties)) {
      add('get', name);
      if (set || !isField) add('set', name, set);
    }
    return (this.#members = all.filter(({ label }) => this.allows(label)));
  }

  allows(label: string): boolean {
    return !isLeftOut(this.lineage, label);
  }
}

export function loadApi(modules: ModuleDescription[]): void {
  const exported: Thing = { ...core, ...gui, ...widgets };
  for (const { types, classes: descriptions } of modules)
    for (const description of descriptions) {
      const path = description.name.replace(/^\w+\//, '').split('::');
      const make = path.reduce<unknown>((outer, name) => (outer as Thing)?.[name], exported);
      if (typeof make !== 'function') continue;
      const type = new ApiClass(description, types, make as Constructor);
      classes.set(type.name, type);
      byConstructor.set(make, type);
    }
}

/** The nearest bound class of a value. */
export function classOf(value: unknown): ApiClass | undefined {
  if (typeof value !== 'object') return undefined;
  for (let at = value; at; at = Object.getPrototypeOf(at) as object | null) {
    const type = byConstructor.get(Object.getOwnPropertyDescriptor(at, 'constructor')?.value);
    if (type) return type;
  }
  return undefined;
}
