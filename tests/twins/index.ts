import type { Color, Int, Point, Rect, Size } from 'qtnode';

// No member is 0, which is what QML puts in a gap.
export enum Level {
  Low = 1,
  Mid = 5,
  High = 7,
}

export interface Spot {
  x: number;
  y: number;
}

export interface Card {
  title: string;
  level: Level;
  spot: Spot;
  tags: string[];
  trail: Spot[];
}

export class Part {
  constructor(public name = '') {}
}

function plain(value: unknown): unknown {
  if (value instanceof Date) return value.getTime();
  if (value instanceof URL) return value.href;
  if (value instanceof Part) return value.name;
  if (typeof value === 'bigint') return Number(value);
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  const entries = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, item]) => [key, plain(item)]));
}

/** twin.h has the same properties, written by hand. */
export class Subject {
  flag = false;
  count: Int = 0;
  ratio = 0;
  big = 0n;
  text = '';
  side: 'left' | 'right' = 'left';
  level = Level.Low;
  when = new Date(0);
  link = new URL('https://example.org/');
  bytes = new Uint8Array();
  tint: Color = '#000000';
  origin: Point = { x: 0, y: 0 };
  extent: Size = { width: 0, height: 0 };
  area: Rect = { x: 0, y: 0, width: 0, height: 0 };
  spot: Spot = { x: 0, y: 0 };
  card: Card = { title: '', level: Level.Low, spot: { x: 0, y: 0 }, tags: [], trail: [] };
  maybe: Int | null = null;
  anything: unknown = null;
  scores: Record<string, Int> = {};
  numbered: Record<number, Int> = {};
  either: string | number | Spot = '';
  part: Part | null = null;

  flags: boolean[] = [];
  ints: Int[] = [];
  reals: number[] = [];
  samples = new Float64Array();
  shorts = new Int16Array();
  eithers: (string | number | Spot)[] = [];
  names: string[] = [];
  sides: ('left' | 'right')[] = [];
  levels: Level[] = [];
  dates: Date[] = [];
  links: URL[] = [];
  tints: Color[] = [];
  maybes: (Int | null)[] = [];
  anythings: unknown[] = [];
  spots: Spot[] = [];
  cards: Card[] = [];
  grid: Int[][] = [];
  parts: Part[] = [];
  labels = new Set<string>();

  #ranks: Level[] = [];
  get ranks(): Level[] {
    return this.#ranks;
  }
  set ranks(value: Level[]) {
    this.#ranks = value;
  }

  #spares: Part[] = [];
  get spares(): Part[] {
    return this.#spares;
  }
  set spares(value: Part[]) {
    this.#spares = value;
  }

  /** A property as TypeScript has it. */
  json(name: string): string {
    return JSON.stringify(plain(this[name as keyof this]));
  }

  /** Changes a list from this side. */
  rotate(name: string): void {
    const list = this[name as keyof this];
    if (Array.isArray(list) && list.length > 0) list.push(list.shift());
  }
}

export const makePart = (name: string): Part => new Part(name);
