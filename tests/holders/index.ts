import { type Int, ListModel, type QObject, signal } from 'qtnode';

const disposed: string[] = [];
export const takeDisposed = () => disposed.splice(0).sort().join();

export class Part {
  weight: Int = 0;
  owner: Part | null = null;
  parts: Part[] = [];
  onTouch = (): void => void this.weight++;
  listener?: () => void = () => this.weight++;

  constructor(public name = '') {}

  add(name: string): Part {
    const part = new Part(name);
    part.owner = this;
    this.parts.push(part);
    return part;
  }

  several(): Part[] {
    return [new Part('p'), new Part('q')];
  }

  async later(): Promise<Part[]> {
    return this.several();
  }

  dispose(): void {
    disposed.push(this.name);
  }
}

export class Shelf {
  static readonly main = new Shelf();
  title = 'shelf';
  part: Part | null = null;
  readonly rows = new ListModel<Part>();
  readonly sent = signal<[part: Part]>();
  readonly #parts = new Map([['a', new Part('a')]]);

  get fresh(): Part[] {
    return [new Part('p'), new Part('q')];
  }

  find(key: string): Part {
    return this.#parts.get(key)!;
  }

  send(): void {
    this.sent.emit(new Part('sent'));
  }
}

export class Watcher {
  item: QObject | null = null;
  anything: unknown = null;
  items: QObject[] = [];
  readonly rows = new ListModel<{ item: QObject | null }>();

  get hasItem(): boolean {
    return this.item !== null;
  }
}

export const shared = new Part('shared');
export const words = new ListModel(['x']);
export const make = (name: string): Part => new Part(name);

let kept: Part | undefined;
export const keep = (): Part => (kept = new Part('kept'));
export const forget = (): void => void (kept = undefined);

/** Changes what is reachable from here, without Qt touching any wrapper. */
export function touchAll(): void {
  for (const part of [shared, Shelf.main.find('a'), kept, kept?.parts[0]]) part?.onTouch();
  Shelf.main.title += '!';
  words.push('y');
}

export const heapBytes = (): number => process.memoryUsage().heapUsed;
