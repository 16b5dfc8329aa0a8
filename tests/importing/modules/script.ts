import { basename } from 'node:path';
import { type Int, signal } from 'qtnode';
import { Unit } from './units';

export const loaded = await Promise.resolve(basename(import.meta.url));

export class Scale {
  readonly weighed = signal<[text: string]>();

  constructor(private readonly unit: Unit = Unit.Gram) {}

  weigh(amount: Int): void {
    if (amount < 0) throw new RangeError('nothing weighs less than nothing');
    this.weighed.emit(`${amount} ${this.unit}`);
  }
}
