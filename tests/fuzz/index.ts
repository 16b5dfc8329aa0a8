import {
  type Int,
  ListModel,
  type QObject,
  signal,
  TableModel,
  TreeModel,
  VirtualModel,
} from 'qtnode';
import { Forge } from './forge';

export enum Colour {
  Red,
  Green,
}

export interface Point {
  x: number;
  label: string;
  colour: Colour;
  tags?: string[];
}

export interface Chain {
  value: Int;
  next?: Chain;
  branches: Chain[];
  extra: unknown;
}

export class Item {
  constructor(public title: string) {}
}

let inFlush: (() => void) | undefined;
let inAttach: (() => void) | undefined;

const point = (x: number): Point => ({ x, label: 'p', colour: Colour.Green, tags: ['t'] });
const chain = (next?: Chain): Chain => ({ value: 1, next, branches: next ? [next] : [], extra: 1 });

export function makeTable(): TableModel<Point> {
  const format = ({ x }: Point): string => {
    const work = inAttach;
    inAttach = undefined;
    work?.();
    return `${x} m`;
  };
  return new TableModel([1, 2, 3].map(point), {
    columns: [
      { key: 'label', editable: true },
      { key: 'x', format },
    ],
  });
}

/** Has one of each thing to which the adapter sends entries. Scripts see it as `subject`. */
export class Subject {
  count: Int = 0;
  point = point(1);
  chain = chain();
  item = new Item('first');
  anything: unknown = null;
  readonly moved = signal<[to: Point, by: Item, note: unknown]>();

  readonly items = new ListModel<unknown>(['a', new Item('b'), 3]);
  readonly table = makeTable();
  readonly tree = new TreeModel<string>(['a', 'b'], { children: (row) => [`${row}1`, `${row}2`] });
  readonly pages = new VirtualModel<Point>({
    count: 9,
    pageSize: 2,
    cachedPages: 2,
    rows: (start, end) => {
      const rows = Array.from({ length: end - start }, (_, i) => point(start + i));
      if (start > 0) return rows;
      return new Promise((resolve) => Object.assign(globalThis, { sendPage: () => resolve(rows) }));
    },
  });
  #flushes = 0;

  constructor(probe: QObject, callback: (chain: Chain, item: Item, rest: unknown) => Point) {
    const forge = new Forge(
      (work) => ((inFlush = work), this.#flushes++),
      (work) => (inAttach = work),
    );
    const names = { forge, subject: this, probe, callback, point, chain, Item, ListModel };
    Object.assign(globalThis, names);
  }

  /** Qt listens to it, so it is evaluated while the log is being written. */
  get hook(): boolean {
    const work = inFlush;
    inFlush = undefined;
    work?.();
    return this.#flushes >= 0;
  }

  promise(): Promise<Chain> {
    return new Promise((resolve, reject) => Object.assign(globalThis, { resolve, reject }));
  }

  async *stream(): AsyncIterable<unknown> {
    for (;;) yield await new Promise((feed) => Object.assign(globalThis, { feed }));
  }
}
