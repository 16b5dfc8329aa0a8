import type { Int } from 'qtnode';

/** QML sees the fields and getters as properties, and the methods as functions. */
export class Counter {
  count: Int = 0;
  goal: Int = 10;

  get message(): string {
    const left = this.goal - this.count;
    return left > 0 ? `${left} to go` : 'Goal reached';
  }

  increment(): void {
    this.count += 1;
  }

  reset(): void {
    this.count = 0;
  }
}
