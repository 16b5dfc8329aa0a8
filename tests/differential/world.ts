// Runs in plain Node and wrapped. Each step is chosen by a number, and may use any alias.
import { isDeepStrictEqual } from 'node:util';
import v8 from 'node:v8';
import { type Int, ListModel, signal } from 'qtnode';

export interface Item {
  id: Int;
  name: string;
  tags: string[];
  at: { x: number };
}

export interface Flat {
  id: Int;
  name: string;
}

class Part {
  size = 1;
  next?: Part;
  #weight = 1;
  get weight() {
    return this.#weight * this.size;
  }
  load(weight: number) {
    this.#weight = weight;
  }
}

const settings = { factor: 1, skip: ['z'] };
let outside = 0;

const byName = ({ name: a }: Item, { name: b }: Item) => (a < b ? -1 : a > b ? 1 : 0);

export class World {
  static bonus = 0;
  count: Int = 0;
  label = '';
  numbers: number[] = [];
  maybe: string[] | undefined = undefined;
  items: Item[] = [];
  selected: Item | null = null;
  index = new Map<string, Item>();
  labels = new Set<string>();
  options: Record<string, number> = {};
  due = new Date(0);
  grid: number[][] = [
    [0, 0],
    [0, 0],
  ];
  samples = new Float64Array(3);
  readonly rows = new ListModel<Item>();
  readonly flat = new ListModel<Flat>();
  readonly stepped = signal<[count: Int]>();
  /** @qtIgnore */
  parts = [new Part(), new Part()];
  /** @qtIgnore */
  accepts = (item: Item) => !settings.skip.includes(item.name);
  /** @qtIgnore */
  aliases: { items: Item[]; flat: Flat[]; lists: number[][]; tags: string[][] } = {
    items: [],
    flat: [],
    lists: [],
    tags: [],
  };
  #hidden: Item[] = [];

  get total(): number {
    let sum = World.bonus;
    for (let i = 0; i < this.numbers.length; i++) sum += this.numbers[i];
    return sum * settings.factor;
  }

  get names(): string[] {
    return [...this.items].sort(byName).map((item) => item.name);
  }

  get tags(): string {
    return this.items.flatMap((item) => item.tags).join();
  }

  get firstTag(): string {
    return this.selected?.tags[0] ?? `${this.selected?.at.x}`;
  }

  get hidden(): string {
    const { length } = this.#hidden;
    return `${length} ${this.#hidden.at(-1)?.name}`;
  }

  get weight(): number {
    return this.parts.reduce((sum, part) => sum + part.weight + (part.next?.next?.size ?? 0), 0);
  }

  get accepted(): number {
    return this.items.filter(this.accepts).length;
  }

  get sizes(): string {
    const { index, labels, options } = this;
    return `${index.size} ${labels.has('a')} ${Object.keys(options)} ${'b' in options} ${+this.due}`;
  }

  get indexed(): string {
    let text = '';
    for (const [key, { at }] of this.index) text += key + at.x;
    return text;
  }

  get rowText(): string {
    return JSON.stringify([[...this.rows].map((row) => row.tags.length), this.flat.length]);
  }

  get outside(): number {
    return outside + this.samples[1] + this.grid[1][0];
  }

  /** What a plain function, made from its text, cannot reach. */
  change(kind: Int, n: Int): void {
    const item = this.aliases.items[n % this.aliases.items.length];
    if (kind === 0 && item) this.#hidden.push(item);
    if (kind === 1) this.#hidden = this.#hidden.slice(1);
    if (kind === 2) settings.factor = n % 3;
    if (kind === 3) settings.skip[0] = 'abc'[n % 3];
    if (kind === 4) World.bonus = n % 5;
    if (kind === 5) outside++;
    if (kind === 6) this.parts[n % 2].load(n % 4);
    if (kind === 7) this.parts[n % 2].next = this.parts[n % 3];
  }

  /** With barriers alone, as nothing here leads to a sweep. */
  step(kind: Int, n: Int): string {
    return String(step(this, kind, n));
  }

  /** With no barriers at all. */
  stepUncompiled(kind: Int, n: Int): string {
    return String(uncompiled(this, kind, n));
  }

  async stepLater(kind: Int, n: Int, isCompiled: boolean): Promise<string> {
    await new Promise(setImmediate);
    return String(isCompiled ? step(this, kind, n) : uncompiled(this, kind, n));
  }

  /** What must be as it is for any plain object. */
  describe(): string {
    const { items, index, due, labels, options } = this;
    const data = { items, index, due, labels, options };
    const copy: unknown = v8.deserialize(v8.serialize(data));
    const count = JSON.stringify(Object.getOwnPropertyDescriptor(this, 'count'));
    return `${isDeepStrictEqual(copy, data)} ${count} ${Reflect.ownKeys(this)} ${Reflect.ownKeys(items)}`;
  }
}

export const stepCount = 49;

function step(w: World, kind: number, n: number): unknown {
  const { aliases } = w;
  const name = 'abc'[n % 3];
  const item: Item | undefined = aliases.items[n % aliases.items.length];
  const flat: Flat | undefined = aliases.flat[n % aliases.flat.length];
  const list: number[] = aliases.lists[n % aliases.lists.length] ?? w.numbers;
  const tags: string[] | undefined = aliases.tags[n % aliases.tags.length];
  switch (kind) {
    case 0:
      return w.count++;
    case 1:
      return (w.label = w.label.slice(-3) + name);
    case 2:
    case 3:
      aliases.items[n % 6 <= aliases.items.length ? n % 6 : 0] = {
        id: n,
        name,
        tags: tags ?? [],
        at: { x: n },
      };
      return aliases.items.length;
    case 4:
    case 5:
      return item && w.items.push(item);
    case 6:
      w.items = w.items.filter((other) => other !== item);
      return w.items.length;
    case 7:
      return w.items.splice(n % 3, 1)[0] === item;
    case 8:
      return w.items.reverse().indexOf(item);
    case 9:
      return item && (item.name = name);
    case 10:
      return item?.tags.push(name);
    case 11:
      return item && --item.at.x;
    case 12:
      if (item) aliases.tags[0] = item.tags;
      return tags?.shift();
    case 13:
      return (w.selected = item ?? null) === w.items[0];
    case 14:
      return item && w.index.set(name, item).size;
    case 15:
      return w.index.delete(name);
    case 16:
      return w.index.get(name)?.tags.unshift('i');
    case 17:
      return w.labels.has(name) ? w.labels.delete(name) : w.labels.add(name).size;
    case 18:
      return (w.options[name] ??= n);
    case 19:
      return delete w.options[name];
    case 20:
      return Object.assign(w.options, { [name]: n }).a;
    case 21:
      return w.due.setUTCDate(1 + (n % 20));
    case 22:
    case 23:
      return list.push(n, n / 2);
    case 24:
      aliases.lists[0] = w.numbers;
      return (w.numbers = w.numbers.slice(n % 2)).length;
    case 25:
      return (w.numbers = list).length;
    case 26:
      return (list.length = Math.min(list.length, n % 4));
    case 27:
      for (let i = 0; i < list.length; i++) list[i] += i;
      return list.pop();
    case 28:
      if (list.length > 1) [list[0], list[1]] = [list[1], list[0]];
      return list.sort((a, b) => (n % 2) * (a - b))[0];
    case 29:
      for (let y = 0; y < 2; y++) for (let x = 0; x < 2; x++) w.grid[y][x] = (n * x + y) % 3;
      return w.grid[1][1];
    case 30:
      return (w.samples[n % 3] = n);
    case 31:
      return w.samples.fill(n % 2)[0];
    case 32:
      return item && w.rows.push(item);
    case 33:
      return w.rows.length > 0 && w.rows.remove(0)[0] === item;
    case 34:
      return w.rows.length > 0 && w.rows.update(0, { name });
    case 35:
      aliases.flat[n % 4 <= aliases.flat.length ? n % 4 : 0] =
        flat && n % 2 ? flat : { id: n, name };
      return flat && w.flat.push(flat);
    case 36:
      return flat && (flat.name += flat.name.length > 3 ? '' : name);
    case 37:
      return w.flat.length > 0 && w.flat.pop() === flat;
    case 38:
      return w.flat.reset(aliases.flat);
    case 39:
      for (const row of w.flat) row.id++;
      return w.flat.length;
    case 40:
      return (w.parts[n % 2].size = n % 5);
    case 41:
      return (w.maybe = n % 3 ? (w.maybe ?? tags) : undefined)?.push(name);
    case 42:
      if (item) ({ x: item.at.x = 7, name: item.name } = { x: n % 2 ? n : undefined, name });
      return item?.at.x;
    case 43:
      w.items.forEach((other) => other.id++);
      return new Set(w.items).has(item);
    case 44:
      for (w.count of [n, n + 1]) w.stepped.emit(w.count);
      return w.count;
    case 45:
      w.numbers.push(n);
      return w.numbers.pop();
    case 46:
      return w.items.length > 6 && (w.items.length = 2);
    case 47:
      for (let pass = 0; pass < 2; pass++) for (const other of aliases.items) other.id += pass;
      for (const row of aliases.flat.slice(n % 2)) row.id = n;
      return item?.id;
    default:
      return w.change(n % 8, n >> 3);
  }
}

const uncompiled = new Function(`return ${step}`)() as typeof step;

/** The same text for what TypeScript has and what has been to Qt and back. */
export function canonical(value: unknown): string {
  if (typeof value !== 'object' || value === null) return `${value ?? null}`;
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Map) return canonical(Object.fromEntries(value));
  if (Symbol.iterator in value) return `[${[...(value as unknown[])].map(canonical)}]`;
  const entries = Object.entries(value).map(([key, item]) => `${key}: ${canonical(item)}`);
  return `{${entries.sort()}}`;
}
