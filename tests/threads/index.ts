import type { Int } from 'qtnode';

let disposals = 0;

export class Counter {
  count: Int = 0;

  add(step: Int): Int {
    return (this.count += step);
  }

  async addLater(step: Int): Promise<Int> {
    if (step < 0) throw new RangeError('step is negative');
    return this.add(step);
  }

  async countOf(other: Counter): Promise<Int> {
    return other.count;
  }

  async *upTo(last: Int): AsyncIterable<Int> {
    for (let i = 1; i <= last; i++) yield i;
  }

  async *failAfter(last: Int): AsyncIterable<Int> {
    yield* this.upTo(last);
    throw new Error('broke');
  }

  /** Sets `count` to 1, and to -1 when it is cancelled. */
  wait(signal: AbortSignal): Promise<void> {
    this.count = 1;
    signal.addEventListener('abort', () => (this.count = -1));
    return new Promise(() => {});
  }

  copy(): Counter {
    return new Counter();
  }

  dispose(): void {
    disposals++;
  }
}

export async function countDisposals(): Promise<Int> {
  return disposals;
}

/** The items, and then the message of any error. */
export async function drain(stream: AsyncIterable<Int>): Promise<string> {
  const seen: unknown[] = [];
  try {
    for await (const item of stream) seen.push(item);
  } catch (error) {
    seen.push((error as Error).message);
  }
  return seen.join();
}
