import { ListModel, signal, type Int } from 'qtnode';

export enum Level {
  Low = -1,
  High = 10,
}

export type Shape =
  | { kind: 'circle'; radius: number }
  | { kind: 'square'; side: number }
  | { kind: 'group'; shapes: Shape[] };

export function area(shape: Shape): number {
  if (shape.kind === 'group') return shape.shapes.map(area).reduce((a, b) => a + b, 0);
  return shape.kind === 'circle' ? 3 * shape.radius ** 2 : shape.side ** 2;
}

export function parse(text: string): string | number {
  return Number.isNaN(Number(text)) ? text : Number(text);
}

export type Outcome = { ok: true; value: Int } | { ok: false; reason: string };
export type Alarm = { level: Level.Low } | { level: Level.High; code?: Int };
export type Sum = number | { left: Sum; right: Sum };
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
export type Filter = { owner: string } | { owner: string; done: boolean };
export type Quoted = { mark: '"\\??/\n\u00e9\u{1F600}1' } | { mark: '' };

export class Cat {
  sound = 'miaow';
}

export class Dog {
  sound = 'woof';
}

export class Puppy extends Dog {}

export type Mixed =
  | string
  | number
  | boolean
  | bigint
  | Date
  | URL
  | Uint8Array
  | string[]
  | number[]
  | Cat
  | Dog
  | (() => string)
  | WeakSet<object>
  | null;

/** What TypeScript has got, in words that tell every alternative apart. */
function show(value: unknown): string {
  if (typeof value === 'function') return `function ${value()}`;
  if (typeof value !== 'object' || value === null) return `${typeof value} ${value}`;
  const isCollection = value instanceof Map || value instanceof Set || ArrayBuffer.isView(value);
  const content = isCollection ? [...(value as Iterable<unknown>)] : value;
  const text = JSON.stringify(content, (_, part) => (typeof part === 'bigint' ? `${part}n` : part));
  return `${value.constructor.name} ${text}`;
}

export const showMixed = (value: Mixed) => show(value);
export const showFilter = (value: Filter) => show(value);
export const showOutcome = (value: Outcome) => show(value);
export const showAlarm = (value: Alarm) => show(value);
export const showQuoted = (value: Quoted) => show(value);
export const showAlike = (value: string[] | Set<number>, bytes?: ArrayBuffer | Uint8Array) =>
  `${show(value)} ${show(bytes)}`;
export const showLabel = (value: false | string) => show(value);
export const showLink = (value: 'none' | URL) => show(value);

const evaluate = (code: string) =>
  new Function('Cat', 'Dog', 'Puppy', 'code', 'return eval(code)')(Cat, Dog, Puppy, code);

export const mixed = (code: string): Mixed => evaluate(code);
export const filter = (code: string): Filter => evaluate(code);
export const filters = (code: string): { owner: string }[] | { owner: string; done: boolean }[] =>
  evaluate(code);
export const shape = (code: string): Shape => evaluate(code);
export const outcome = (code: string): Outcome => evaluate(code);
export const pet = (code: string): Cat | Dog | Puppy => evaluate(code);
export const echoJson = (value: Json): Json => value;
export const echoSum = (value: Sum): Sum => value;
export const later = async (value: Shape | string): Promise<Shape | string> => value;
export const sometimesLater = (wait: boolean): number | Promise<number> =>
  wait ? Promise.resolve(2) : 1;
export const apply = (change: (value: string | number) => string | number) =>
  show([change('a'), change(1)]);

export function total(sum: Sum): number {
  return typeof sum === 'number' ? sum : total(sum.left) + total(sum.right);
}

export interface Cell {
  label: string;
  value: string | number;
  format?: 'auto' | Int;
}

export class Drawing {
  width: number | 'auto' = 'auto';
  shape: Shape = { kind: 'circle', radius: 1 };
  tags: string | string[] = [];
  cell: Cell = { label: 'a', value: 1 };
  owner: Cat | string = 'nobody';
  handler: string | (() => string) = '';
  readonly cells = new ListModel<Cell>([
    { label: 'a', value: 1 },
    { label: 'b', value: 'two' },
  ]);
  readonly picked = signal<[shape: Shape | undefined, at: string | number]>();

  pick(): void {
    this.picked.emit(this.shape, 2);
  }

  grow(): void {
    if (this.shape.kind === 'circle') this.shape.radius++;
  }

  show(name: string): string {
    return show(this[name as keyof Drawing]);
  }
}

export const names = (): Map<number, string> =>
  new Map([
    [10, 'ten'],
    [-2.5, 'less'],
    [Infinity, 'all'],
  ]);
export const limits = (): Record<Level, Int> => ({ [Level.Low]: 1, [Level.High]: 2 });
export const showNames = (value: Map<Int, string>) => show(value);
export const showIndexed = (value: Record<number, boolean>) => show(value);
export const showLimits = (value: Record<Level, Int>) => show(value);
export const showLevels = (value: Partial<Record<Level, Int>>, map: Map<Level, string>) =>
  `${show(value)} ${show(map)}`;

export function* count(to: number): Generator<Int> {
  for (let i = 1; i <= to; i++) yield i % 1000;
}

export function* cats(): Generator<Cat> {
  for (;;) yield new Cat();
}

export const letters = (): Iterable<string> => new Set('aba');
export const joined = (items: Iterable<string>) => [...items].join();
export const second = (items: Iterator<number>): number => (items.next(), items.next().value);
export const counted = (): { items: Iterable<Int> } | { items: Iterable<Int>; more: true } =>
  ({ items: count(2), other: 1 }) as { items: Iterable<Int> };

export class Reader {
  cursor: Generator<Int> = count(3);
  source: Iterable<Int> = [1];

  next(): number {
    return this.cursor.next().value;
  }

  holdGenerator(): number {
    this.source = count(2);
    return 0;
  }

  drain(): string {
    return [...this.source].join();
  }
}

export interface Samples {
  i8: Int8Array;
  clamped: Uint8ClampedArray;
  i16: Int16Array;
  u16: Uint16Array;
  i32: Int32Array;
  u32: Uint32Array;
  f32: Float32Array;
  raw: ArrayBuffer;
}

export const samples = (): Samples => ({
  i8: Int8Array.of(-128),
  clamped: Uint8ClampedArray.of(255),
  i16: Int16Array.of(1, -2, 3).subarray(1),
  u16: Uint16Array.of(65535),
  i32: new Int32Array(0),
  u32: Uint32Array.of(2 ** 32 - 1),
  f32: Float32Array.of(0.5),
  raw: Uint8Array.of(1, 2).buffer,
});
export const showSamples = (value: Samples) =>
  Object.values(value)
    .map((part) => show(part instanceof ArrayBuffer ? [...new Uint8Array(part)] : part))
    .join();
export const ramp = (length: Int) => Float32Array.from({ length }, (_, i) => i);
export const showShorts = (value: Int16Array) => show(value);

export class Meter {
  levels = Int32Array.of(1, 2);
  pattern = /a/g;

  raise(): void {
    this.levels[0] = 7;
  }

  show(): string {
    return `${show(this.levels)} ${this.pattern}`;
  }
}

export const pattern = (code: string): RegExp => evaluate(code);
export const rule = (): { name: string; pattern: RegExp } => ({ name: 'all', pattern: /a/g });
export const strip = (text: string, what: RegExp | string) => text.replace(what, '');
export const showPattern = (value: RegExp) => String(value);

export const showBraces = (value: NonNullable<unknown>) => show(value);
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export const echoBound = <T extends {}>(value: T): T => value;
export const echoPresent = <T>(value: NonNullable<T>, rest?: Partial<T>) =>
  `${show(value)} ${show(rest)}`;
