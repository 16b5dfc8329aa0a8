import type { Int } from 'qtnode';

/** Wrapped, so its fields are instrumented in every bundle that has it. */
export class Tally {
  additions: Int = 0;
  #total = 0;

  add(amount: Int): Int {
    this.additions += 1;
    return (this.#total += amount);
  }
}
