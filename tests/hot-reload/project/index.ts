import { EventEmitter } from 'node:events';
import { type Int, ListModel, onReload, signal } from 'qtnode';
import { withTax } from './prices';

const timer = setInterval(poll, 1000);
onReload(() => clearInterval(timer));

/** Outlives the module's versions. */
const journal: string[] = ((globalThis as { journal?: string[] }).journal ??= []);
journal.push('run');
onReload(() => journal.push('cleanup'));

function poll(): void {}

/** Its base has private members that no version rewrites. */
class Lines extends ListModel<string> {
  #added = 0;
  add(): number {
    this.push(`line ${++this.#added}`);
    return this.length;
  }
}

class Priced {
  #price = 2;
  get price(): number {
    return this.#price;
  }
  raise(): void {
    this.#price++;
  }
  describe(): string {
    return 'priced';
  }
}

/** A cart. */
export class Cart extends Priced {
  quantity: Int = 0;
  readonly paid = signal<[amount: number]>();
  readonly #lines = new Lines();
  readonly #bell = new EventEmitter();
  #rung = 'silent';
  #ring = (): void => void (this.#rung = 'ding');

  constructor() {
    super();
    this.#bell.on('ring', this.#ring);
  }

  get total(): number {
    return withTax(this.quantity * this.price);
  }
  static currency(): string {
    return 'EUR';
  }
  override describe(): string {
    return `${super.describe()} cart`;
  }
  addLine(): number {
    return this.#lines.add();
  }
  ring(): string {
    this.#bell.emit('ring');
    return this.#rung;
  }
  pay(): void {
    this.paid.emit(this.total);
  }
  copy(): Cart {
    return Object.assign(new Cart(), { quantity: this.quantity });
  }
  compare(other: Cart): string {
    return [other instanceof Cart, this instanceof Priced, #rung in other].join();
  }
  probe(): string {
    return 'nothing';
  }
}

export const edition: string = 'first';

export function history(): string {
  return journal.join();
}

export function greeting(): string {
  return 'hello';
}
