import { createRequire } from 'node:module';
import { type Int, ListModel, signal } from 'qtnode';

interface Row {
  name: string;
}

const library = createRequire(import.meta.url)('./library.cjs') as {
  [name in 'keep' | 'rename' | 'renameLast' | 'renameKept' | 'renameKeptLater']: (
    value?: object,
  ) => void;
} & { lookUp(cache: object): string; unique(): number };

const makeRows = (count: number): Row[] => Array.from({ length: count }, () => ({ name: '' }));

export class Large {
  list: Row[];
  readonly rows: ListModel<Row>;
  readonly handed = signal();

  constructor(count: Int) {
    this.list = makeRows(count);
    this.rows = new ListModel(makeRows(count));
  }

  handList(): void {
    library.renameLast(this.list);
    this.handed.emit();
  }

  handRow(index: Int): void {
    const row = this.rows.at(index);
    library.rename(row);
  }

  keepRow(index: Int): void {
    library.keep(this.rows.at(index));
  }

  renameKept(later: boolean): void {
    if (later) library.renameKeptLater();
    else library.renameKept();
  }

  async renameUnseenAfterAwait(): Promise<void> {
    await Promise.resolve(library.keep(this.list[0]));
    library.renameKept();
  }

  async renameAfterAwait(): Promise<void> {
    this.list[0].name = await new Promise((resolve) => setTimeout(resolve, 1, 'awaited'));
  }
}

export class Restless {
  #cache = { hits: 0 };

  get found(): string {
    return library.lookUp(this.#cache);
  }

  get unique(): number {
    return library.unique();
  }

  get fresh(): Part[] {
    return [new Part(library.lookUp({}))];
  }

  get random(): number {
    return Math.random();
  }

  format(value: number): string {
    return value.toFixed();
  }
}

export class Part {
  constructor(readonly name: string) {}
}

const log: number[] = [];

export class Lists {
  numbers: Int[] = [];
  parts: Part[] = [];
  counted: Row[] = [];

  get count(): Int {
    return this.numbers.length;
  }

  addNumber(value: number): void {
    this.numbers.push(value);
  }

  addPart(name: string): void {
    this.parts.push(new Part(name));
  }

  /** Returns how often any item has been read so far. */
  addCounted(): Int {
    this.counted.push(new Counted());
    return log.length;
  }

  popNumber(): void {
    this.numbers.pop();
  }
}

class Counted implements Row {
  get name(): string {
    log.push(0);
    return 'counted';
  }
}
