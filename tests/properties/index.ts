import {
  type Color,
  type Int,
  ListModel,
  type Point,
  type QObject,
  type Rect,
  signal,
  type Size,
} from 'qtnode';

export enum Level {
  Low = 1,
  High = 7,
}

export interface Spot {
  x: number;
  y: number;
}

export interface Card {
  title: string;
  spot: Spot;
  tags: string[];
}

export interface Order {
  id: bigint;
  tags: string[];
}

const card = (title: string): Card => ({ title, spot: { x: 1, y: 2 }, tags: ['a'] });

export function show(value: unknown): string {
  return JSON.stringify(value, function (this: Record<string, unknown>, key, item: unknown) {
    const raw = this[key];
    if (raw instanceof Uint8Array) return `bytes ${raw.join()}`;
    if (raw instanceof Set) return [...raw];
    return typeof item === 'bigint' ? `${item}n` : item === undefined ? 'undefined' : item;
  }).replaceAll('"', '');
}

export class Part {
  constructor(public name = '') {}
  toJSON(): string {
    return this.name;
  }
}

export class Bag {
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
  tint: Color = 'red';
  origin: Point = { x: 1, y: 2 };
  extent: Size = { width: 3, height: 4 };
  area: Rect = { x: 1, y: 2, width: 3, height: 4 };
  spot: Spot = { x: 1, y: 2 };
  card = card('card');
  names = ['b', 'a'];
  ints: Int[] = [3, 1];
  reals = [0.5];
  flags = [true];
  levels = [Level.Low];
  dates: Date[] = [];
  links: URL[] = [];
  chunks: Uint8Array[] = [];
  tints: Color[] = ['blue'];
  spots: Spot[] = [];
  cards = [card('one'), card('two')];
  grid: Int[][] = [[1], [2]];
  labels = new Set(['a']);
  pair: [string, Int] = ['p', 1];
  scores: Record<string, Int> = {};
  byName: Record<string, Card> = { a: card('a') };
  maybeCount: Int | null = null;
  maybeFlag?: boolean;
  maybeText: string | null = null;
  maybeLevel: Level | null = null;
  maybeInts: Int[] | null = null;
  maybeSpot: Spot | null = null;
  maybeCard: Card | null = card('maybe');
  maybeBytes?: Uint8Array;
  maybeOrigin: Point | null = null;
  orders: Order[] = [];
  parts: Part[] = [];
  readonly swatches = new ListModel<{ tint: Color; origin: Point }>([
    { tint: 'teal', origin: { x: 1, y: 2 } },
  ]);
  readonly gotCard = signal<[card: Card]>();

  #percent: Int = 0;
  get percent(): Int {
    return this.#percent;
  }
  set percent(value: Int) {
    if (value > 100) throw new RangeError('too much');
    this.#percent = value;
  }

  get sortedCards(): Card[] {
    return [...this.cards].reverse();
  }

  shown(name: string): string {
    return show(this[name as keyof this]);
  }
  makeCard(): Card {
    return card('made');
  }
  makeCards(): Card[] {
    return [card('x'), card('y')];
  }
  makeOrder(): Order {
    return { id: 2n ** 53n + 1n, tags: [] };
  }
  makeNames(): string[] {
    return ['x', 'y'];
  }
  sendCard(): void {
    this.gotCard.emit(card('sent'));
  }
  takeInts(ints: Int[], pair?: [Int, Int]): string {
    return show([ints, pair]);
  }
  takeTexts(one: string | undefined, several: string[]): string {
    return show([one, several]);
  }
  takeParts(parts: Part[]): string {
    return show(parts);
  }
  grow(area: Rect, by: Size): Rect {
    return { ...area, width: area.width + by.width, height: area.height + by.height };
  }
}

export class Group {
  /** @qmlDefault */
  readonly parts: Part[] = [];
  /** @qmlRequired */
  title = '';
  note = '';
  log: string[] = [];

  /** @qmlCompleted */
  protected start(): void {
    this.log.push(`start ${this.title} ${show(this.parts)}`);
  }
}

export class Panel extends Group {
  /** @qmlDefault */
  content: QObject[] = [];
  /** @qmlRequired */
  override note = '';

  protected override start(): void {
    this.log.push('panel');
  }

  /** @qmlCompleted */
  componentComplete(): void {
    this.log.push(`complete ${this.content.length}`);
    if (this.note === 'throw') throw new Error('from the hook');
  }
}

let disposals = 0;
export const countDisposals = (): Int => disposals;

export class Cart {
  readonly label: string;
  isReady = false;

  constructor(owner: string, limit?: Int);
  constructor(spot: Spot);
  constructor(first: string | Spot, limit?: Int) {
    if (limit === 0) throw new RangeError('no room');
    this.label = show([first, limit]);
  }

  /** @qmlCompleted */
  prepare(): void {
    this.isReady = true;
  }

  dispose(): void {
    disposals++;
  }
}

export class GiftCart extends Cart {
  constructor() {
    super('gift');
  }
}

export class Factory {
  constructor(readonly size: Int) {}
  static create(): string {
    return 'its own';
  }
}

export class Bell {
  readonly rung = signal<[times: Int]>();
  readonly sent = signal<[names: string[], note: string | null]>();
  readonly tapped = signal<[how?: string]>();
  heard: string[] = [];

  listen(): void {
    this.rung.connect((times) => {
      if (times < 0) throw new RangeError('negative');
      this.heard.push(`rung ${times}`);
    });
    this.tapped.connect((how) => this.heard.push(`tapped ${how}`));
    this.sent.connect((names, note) => this.heard.push(show([names, note])));
  }

  ring(times: Int): void {
    this.rung.emit(times);
    this.sent.emit(['ts'], null);
  }
}
