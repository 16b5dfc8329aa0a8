import { ListModel, signal, type Opaque } from 'qtnode';
import { addSheet, type Sheet } from './package.js';

export * from './package.js';

export function stock(): Map<object, number> {
  return new Map();
}

export const value = (code: string): Opaque<object> =>
  new Function('Note', 'code', 'return eval(code)')(Note, code);
export const callable = (code: string): Opaque<(n: number) => number> => value(code) as never;
export const show = (object: unknown) => JSON.stringify(object);
export const isSame = (a: Opaque<object>, b: unknown) => a === b;
export const tokenOf = (): symbol => Symbol.for('token');
export const isToken = (token: symbol) => token === Symbol.for('token');
export const row = (): [string, ...number[]] => ['a', 1, 2];
export const sum = (numbers: number[], named: Record<string, number>) =>
  [...numbers, ...Object.values(named)].reduce((a, b) => a + b);

export function find(filter: { owner: string }): string;
export function find(filter: { owner: string; done: boolean }): number;
export function find(filter: object): string | number {
  return 'done' in filter ? Object.keys(filter).length : JSON.stringify(filter);
}

export function open(where: URL): string;
export function open(where: string): string;
export function open(where: unknown): string {
  return typeof where;
}

export const keep = <T extends { id: number }>(item: T): T => item;
export const counter = (): unknown => ({
  count: 1,
  next(this: { count: number }) {
    return ++this.count;
  },
});

export interface Item {
  name: string;
  part?: { size: number };
}

export class Holder {
  item: Item = { name: '' };
  object: Opaque<object> = new URLSearchParams('a=1');
  objects: Opaque<object>[] = [];
  step: Opaque<(n: number) => number> = (n) => n;
  maker: new () => object = Object;
  sheet: Sheet = addSheet();
  readonly rows = new ListModel<{ query: URLSearchParams }>([
    { query: new URLSearchParams('r=2') },
  ]);
  readonly sent = signal<[query: URLSearchParams]>();
  static readonly fired = signal<[]>();
  #secret = '';

  set secret(text: string) {
    this.#secret = text;
  }

  send(): void {
    this.sent.emit(new URLSearchParams('s=3'));
  }

  addRow(): void {
    this.sheet.addRow();
  }

  show(): string {
    return `${JSON.stringify(this.item)} ${this.objects.join()} ${this.#secret}`;
  }
}

export class Query<T> {
  depth = 0;

  constructor(readonly content?: T) {}

  nested(): Query<{ inner: T }> {
    return Object.assign(new Query({ inner: this.content! }), { depth: this.depth + 1 });
  }

  asText(): Query<string> {
    return this as unknown as Query<string>;
  }
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any
function timestamped<T extends new (...args: any[]) => object>(Base: T) {
  return class extends Base {
    touches = 0;
    touch(): void {
      this.touches++;
    }
  };
}

export class Note {
  text = 'note';
}

export const Stamped = timestamped(Note);

export class Cache extends Map<string, number> {}
