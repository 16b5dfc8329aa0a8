// Kept from the start, since a script may put a fake clock in its place.
const { uptime } = process;

export const milliseconds = (): number => uptime() * 1000;

/** A pause of the process that falls into a sweep must not put off the next for long. */
const mostDebt = 25;

/** A share of the time, of which `most` milliseconds can be saved up. */
export class Credit {
  #milliseconds: number;
  #countedAt = milliseconds();

  constructor(
    private readonly share: number,
    private readonly most: number,
  ) {
    this.#milliseconds = most;
  }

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
    const sum = this.#milliseconds + Math.max(amount, -mostDebt);
    this.#milliseconds = Math.min(this.most, sum);
  }

  #count(rate: number): void {
    const now = milliseconds();
    this.add((now - this.#countedAt) * rate);
    this.#countedAt = now;
  }
}
