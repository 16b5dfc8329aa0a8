import { inspect, isDeepStrictEqual } from 'node:util';
import { type Int, notify, type Opaque, signal, unwrap } from 'qtnode';

export class Counter {
  a: Int = 0;
  b: Int = 0;
  #step = 1;
  static #bonus = 0;
  private hidden = 0;
  #evaluations: Opaque<{ count: number }> = { count: 0 };
  readonly ticked = signal<[count: Int]>();

  get sum(): number {
    this.#evaluations.count++;
    return (this.a + this.b) * this.#step + this.hidden + Counter.#bonus;
  }

  get isPositive(): boolean {
    return this.sum > 0;
  }

  get step(): number {
    return this.#step;
  }

  set step(value: number) {
    if (value <= 0) throw new RangeError('the step must be positive');
    this.#step = value;
  }

  get outside(): Int {
    return outside;
  }

  get inverse(): number {
    if (this.a === 0) throw new RangeError('no inverse');
    return 1 / this.a;
  }

  evaluations(): Int {
    return this.#evaluations.count;
  }

  /** Runs the statements with this counter as `c`. */
  run(script: string, callback?: () => string): string {
    return String(new Function('c', 'callback', script)(this, callback));
  }

  setHidden(hidden: number, bonus: number): void {
    this.hidden = hidden;
    Counter.#bonus = bonus;
  }

  moveOutside(tell: boolean): void {
    outside++;
    if (tell) notify(this, 'outside');
  }
}

let outside = 0;

/** Not wrapped, but a getter reads it. */
class Discount {
  #rate = 0;
  current() {
    return this.#rate;
  }
  raise() {
    this.#rate += 0.5;
  }
}

export class Product {
  #currency = 'EUR';
  constructor(public price: number) {}
  get currency(): string {
    return this.#currency;
  }
}

export class Basket {
  numbers: Int[] = [3, 1, 2];
  rows: { name: string; tags: string[] }[] = [{ name: 'a', tags: [] }];
  stock = new Map<string, { count: Int }>([['a', { count: 1 }]]);
  labels = new Set<string>();
  options: Record<string, boolean> = { x: true };
  due = new Date(0);
  #products = [new Product(10)];
  #discount = new Discount();
  #reads = 0;

  get cost(): number {
    return this.#products.reduce((sum, p) => sum + p.price, 0) * (1 - this.#discount.current());
  }

  get left(): number {
    return this.#reads++ * 0 + this.numbers.length;
  }

  get right(): number {
    return this.#reads++ * 0 + this.numbers.length;
  }

  run(script: string): string {
    const scope = { b: this, products: this.#products, discount: this.#discount };
    const tools = { inspect, isDeepStrictEqual, unwrap, Product, Basket };
    const all = { ...scope, ...tools };
    return String(new Function(...Object.keys(all), script)(...Object.values(all)));
  }
}

export interface Message {
  text: string;
  isRead: boolean;
}

export class Inbox {
  messages: Message[] = [];

  get unread(): Int {
    return this.messages.filter((message) => !message.isRead).length;
  }

  receive(text: string): void {
    const message = { text, isRead: false };
    this.messages.push(message);
    setTimeout(() => (message.isRead = true), 10);
  }
}
