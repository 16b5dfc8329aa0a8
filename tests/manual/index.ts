// The manual's TypeScript. manual.test.ts checks that each snippet stands in a file like this one.
import { type Int, signal } from 'qtnode';

export class Cart {
  quantity: Int = 0;
  #price = 2.5;
  readonly paid = signal<[receipt: string]>();

  get total(): number {
    return this.quantity * this.#price;
  }

  add(count: Int): void {
    if (count < 0) throw new RangeError('count is negative');
    this.quantity += count;
  }

  async pay(): Promise<string> {
    const receipt = `paid ${this.total}`;
    this.quantity = 0;
    this.paid.emit(receipt);
    return receipt;
  }
}

export * from './charts';
export * from './models';
export * from './qt-objects';
