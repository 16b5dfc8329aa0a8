import type { Int } from 'qtnode';

// eslint-disable-next-line @typescript-eslint/no-namespace
export namespace Geo {
  export enum Unit {
    M = 1,
    Km = 1000,
  }
  export class Point {
    unit = Unit.Km;
  }
  export const toMetres = (value: number, unit: Unit): number => value * unit;
}

export interface Person {
  name: string;
  team: Team;
}

export interface Team {
  lead?: Person;
  members: Person[];
}

export const echo = (other: Team): Team => other;

export class X {
  static readonly MAX_SIZE: Int = 8;
  label: string | null = null;
  protected stored = 1;

  static strcmp(): string {
    return 'static';
  }

  /** moc's code calls the C function of this name. */
  strcmp(): string {
    return 'instance';
  }

  get value(): number {
    return this.stored;
  }
}

/** Has the name of a class that is generated for its base. */
export class XMeta extends X {
  override label = 'narrow';

  override get value(): number {
    return this.stored;
  }

  override set value(value) {
    this.stored = value;
  }
}

class Box<T> {
  constructor(public content: T) {}
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
function tagged<T extends new (...args: any[]) => object>(Base: T) {
  return class extends Base {
    tag = 0;
  };
}

export class Parent extends tagged(Box<Int>) {
  constructor(owner: Int = 7) {
    super(owner);
  }
}
