import { EventEmitter } from 'node:events';
import { type Int, type QObject, signal } from 'qtnode';

export abstract class Shape {
  static made: Int = 0;
  static readonly unit = 'cm';
  readonly moved = signal<[by: number]>();

  constructor(public label = 'shape') {
    Shape.made++;
  }

  static parse(text: string): Shape {
    return text === 'circle' ? new Circle(2) : new Hidden();
  }

  abstract get area(): number;

  describe(): string {
    return `${this.label} of ${this.area}`;
  }

  move(by: number): this {
    this.moved.emit(by);
    return this;
  }
}

export class Circle extends Shape {
  constructor(public radius = 1) {
    super('circle');
  }

  get area(): number {
    return 3 * this.radius ** 2;
  }

  override describe(prefix = 'round '): string {
    return prefix + super.describe();
  }
}

export class Square extends Shape {
  constructor(
    readonly side: number,
    private readonly secret: string = '',
  ) {
    super(`square${secret}`);
    if (side < 0) throw new RangeError('negative side');
  }

  get area(): number {
    return this.side ** 2;
  }
}

class Hidden extends Square {
  constructor() {
    super(5);
  }
}

class Box<T> {
  constructor(public content: T) {}
}

export const boxed = (content: Int) => new Box<Int>(content);
export const areaOf = (shape: Shape) => shape.area;
export const radiusOf = (circle: Circle) => circle.radius;

export class Calculator {
  bound = (value: number) => value + this.#offset;
  #offset = 1;

  sum(first: number, ...others: number[]): number {
    return others.reduce((total, other) => total + other, first);
  }

  count(_a?: string, _b?: Shape): Int {
    return arguments.length;
  }

  twice(value: number): number;
  twice(value: string, separator?: string): string;
  twice(value: number | string, separator = ''): number | string {
    return typeof value === 'number' ? 2 * value : value + separator + value;
  }

  fail(message: string): Int {
    throw new SyntaxError(message, { cause: new Error('deeper') });
  }

  async failLater(message: string): Promise<void> {
    throw new URIError(message);
  }

  /** @qtIgnore */
  symbolic(): symbol {
    return Symbol.iterator;
  }
}

export class Download extends EventEmitter<{
  progress: [file: string, percent: Int];
  'chunk-received': [bytes: Uint8Array];
  error: [error: Error];
}> {
  start(): Int {
    this.emit('progress', 'a.txt', 50);
    this.emit('chunk-received', Uint8Array.of(65));
    return this.listenerCount('error');
  }

  fail(): void {
    this.emit('error', new TypeError('lost'));
  }
}

export class Drawing {
  main: Shape = new Circle(1);
  spare?: Shape;
  shapes: Shape[] = [];
  readonly added = signal<[shape: Shape]>();

  add(radius: number): void {
    this.shapes.push(new Circle(radius));
    this.added.emit(this.shapes.at(-1)!);
  }
}

/** Uses an object that QML has declared. */
export class Remote {
  target: QObject | null = null;

  drive(): string {
    const target = this.target!;
    let heard = '';
    const stop = target.rang.connect((times: number) => (heard += times));
    target.volume += 1;
    const answer = target.ring(2);
    stop();
    return [answer, heard, target.extras.list.length].join();
  }
}

/** @qmlSingleton */
export class Settings {
  theme = 'dark';
}

/** @qmlUncreatable */
export class Session {}

export class GuestSession extends Session {}

/** @qmlName Clock */
export class Timer {
  ticks: Int = 3;
}

export class Broken {
  value: Int = 1;
  constructor() {
    throw new Error('cannot be made');
  }
}
