import { inspect } from 'node:util';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Int, type Opaque, signal } from 'qtnode';
import { type Address, Colour, type Everything, Level, type Mode, type Page } from './shapes';
import type { Tree } from './shapes';

export * from './shapes';
export { default, type Address as Place } from './shapes';

export const version = '1.2';
export const defaults = { retries: 3, hosts: ['a', 'b'] };

const show = (value: unknown) => inspect(value, { depth: 9, breakLength: Infinity, compact: 9 });

export const echo = (value: Everything): Everything => value;
export const echoAny = (value: unknown): unknown => value;
export const showAny = (value: unknown): string => show(value);
export const showAddress = (value: Address): string => show(value);
export const showEither = (value: string | null | undefined): string => show(value);
export const showNullable = (value: string | null): string => show(value);
export const showChoice = (level: Level, colour: Colour, mode: Mode) => show([level, colour, mode]);
export const showScalars = (big: bigint, when: Date, link: URL, bytes: Uint8Array) =>
  show([big, when, link.href, bytes]);
export const showContainers = (
  set: Set<Int>,
  map: Map<string, number[]>,
  pair: [string, Int?],
  samples: Float64Array,
) => show([set, map, pair, samples]);

export function pick(which: Int): string | null | undefined {
  return [undefined, null, ''][which];
}

export function sample(): Everything {
  return {
    flag: true,
    real: 0.5,
    whole: -7,
    big: 2n ** 40n,
    text: 'ü😀',
    when: new Date('2020-02-03T04:05:06.789Z'),
    link: new URL('https://example.org/a%20b?q=1'),
    bytes: Uint8Array.of(0, 255),
    samples: Float64Array.of(1.5),
    numbers: [1, 2],
    grid: [[1], []],
    tags: new Set(['x']),
    byName: { home: { city: 'Oslo', note: null } },
    index: new Map([['a', [Level.High]]]),
    pair: ['p', null],
    either: null,
    colour: Colour.green,
    mode: 'safe',
    tree: { label: 'root', children: [{ label: 'leaf', children: [] }] },
    anything: { list: [1, null] },
  };
}

export function addresses(): Page<Address> {
  return { items: [{ city: 'Oslo', note: null }], total: 1 };
}

/** Results that lie about their types. */
export function wrong(kind: string): Everything {
  const value = sample() as unknown as Record<string, unknown>;
  const loop: Tree = { label: '', children: [] };
  loop.next = loop;
  const faults: Record<string, unknown> = {
    whole: 2.5,
    big: 2n ** 63n,
    text: 5,
    grid: [[1], [2, 'x']],
    colour: 'BLUE',
    mode: 'slow',
    tree: loop,
  };
  return { ...value, [kind]: faults[kind] } as unknown as Everything;
}

export const mapAll = (items: Int[], change: (item: Int, at: Int) => string) => items.map(change);
export const adder = (first: number) => (second: number) => first + second;
export const doubled = async (value: Promise<number>) => 2 * (await value);
export const token = (source: string): Opaque<RegExp> => new RegExp(source);
export const matches = (pattern: Opaque<RegExp>, text: string) => pattern.test(text);
export const failure = (): Error => Object.assign(new RangeError('as a value'), { code: 'E_X' });

export async function* countTo(last: Int, failAt?: Int): AsyncIterable<Int> {
  for (let i = 1; i <= last; i++) {
    if (i === failAt) throw new Error(`failed at ${i}`);
    yield i;
  }
}

let ending = '';
export const lastEnding = () => ending;

export async function* forever(): AsyncGenerator<Int> {
  try {
    for (let i = 0; ; i++) yield i;
  } finally {
    ending = 'returned';
  }
}

export async function wait(ms: Int, abort: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal: abort }).catch((error) => {
    ending = error.name;
    throw error;
  });
}

export async function total(values: AsyncIterable<Int>): Promise<Int> {
  let sum = 0;
  for await (const value of values) sum += value;
  return sum;
}

export interface Store {
  name: string;
  load(key: string): string | undefined;
  save?(key: string, value: string): void;
}

export function refresh(store: Store, key: string): string {
  store.save?.(key, `${store.load(key)}!`);
  return store.name;
}

export function memoryStore(): Store {
  return new (class {
    name = 'memory';
    #values = new Map([['k', 'v']]);
    load(key: string) {
      return this.#values.get(key);
    }
  })();
}

export class Form {
  address: Address = { city: 'Oslo', note: null };
  people: Address[] = [];
  level = Level.Normal;
  mode: Mode = 'fast';
  nickname?: string;
  limit: Int | null = null;
  scores: Record<string, number> = {};
  when = new Date(0);
  format?: (value: number) => string;
  readonly submitted =
    signal<[address: Address, tags: string[], level: Level, note: string | null]>();

  describe(): string {
    const { address, people, level, mode, nickname, limit, scores } = this;
    return JSON.stringify([
      address,
      people,
      level,
      mode,
      nickname,
      limit,
      scores,
      this.format?.(1),
    ]);
  }

  submit(): void {
    this.submitted.emit(this.address, ['t'], this.level, null);
  }
}
