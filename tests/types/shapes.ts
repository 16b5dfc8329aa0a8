import type { Int } from 'qtnode';

export enum Level {
  Low = -1,
  Normal = 5,
  High = 10,
}

export enum Colour {
  red = 'RED',
  green = 'GREEN',
}

export type Mode = 'fast' | 'safe';

export interface Address {
  city: string;
  zip?: Int;
  note: string | null;
}

export interface Tree {
  label: string;
  children: Tree[];
  next?: Tree;
}

export interface Page<T> {
  items: readonly T[];
  total: Int;
}

/** One member of every kind. */
export interface Everything {
  flag: boolean;
  real: number;
  whole: Int;
  big: bigint;
  text: string;
  when: Date;
  link: URL;
  bytes: Uint8Array;
  samples: Float64Array;
  numbers: number[];
  grid: Int[][];
  tags: Set<string>;
  byName: Record<string, Address>;
  index: Map<string, Level[]>;
  pair: [string, Int | null];
  maybe?: string;
  either?: string | null;
  colour: Colour;
  mode: Mode;
  tree: Tree;
  anything: unknown;
}

export default function greet(name: string): string {
  return `Hello, ${name}`;
}
