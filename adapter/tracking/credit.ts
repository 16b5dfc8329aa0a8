// Kept from the start, since a script may put a fake clock in its place.
const { uptime } = process;

export const milliseconds = (): number => uptime() * 1000;

/** A share of the time, of which a few milliseconds can be saved up. */
export class Credit {
  static readonly #most = 5;
  #milliseconds = Credit.#most;
  #countedAt = milliseconds();

  constructor(private readonly share: number) {}

  get isLeft(): boolean {
    return this.#milliseconds > 0;
  }

  /** Counts the time since the last such call as earning. */
  earn(): void {
    this.#count(this.share);
  }

  /** Counts it as spent. */
  spend(): void {
    this.#count(-1);
  }

  add(amount: number): void {
    // A collection that falls into a sweep must not put off the next for long.
    const sum = Math.max(this.#milliseconds + amount, -5 * Credit.#most);
    this.#milliseconds = Math.min(Credit.#most, sum);
  }

  #count(rate: number): void {
    const now = milliseconds();
    this.add((now - this.#countedAt) * rate);
    this.#countedAt = now;
  }
}
