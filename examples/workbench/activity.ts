import type { Int } from 'qtnode';

/** Which sub-windows have been used. Scripts write to it, and Activity.qml shows it. */
export class Activity {
  #titles: string[] = [];

  get switches(): Int {
    return this.#titles.length;
  }

  /** The last few, newest first. */
  get recent(): string[] {
    return this.#titles.slice(-4).reverse();
  }

  record(title: string): void {
    this.#titles.push(title);
  }
}
