import type { Attachment } from '../bridge/handles';
import { Step } from '../wire';
import type { Codec } from './codec';
import { readError } from './error';
import { trial } from './fit';
import { explain } from './mismatch';
import type { Shapeless } from './read-any';

/** The far end of a QFuture: a promise of its first result, or a stream of them all. */
export class Source implements Shapeless, Attachment {
  release?(): void;
  #items: unknown[] = [];
  #end: { error?: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(private item: Codec) {}

  feed(step: Step): void {
    if (this.#end) return;
    try {
      if (step === Step.Yield) this.#items.push(this.item.read());
      else this.#end = step === Step.Fail ? { error: readError() } : {};
    } catch (error) {
      this.#end = { error: explain(error, 'QFuture: the result') };
    }
    this.#wake?.();
  }

  asStream(item: Codec): AsyncGenerator<unknown> {
    if (trial.isOn) return new Source(item).#drain();
    this.item = item;
    return this.#drain();
  }

  async asPromise(item: Codec): Promise<unknown> {
    return (await this.asStream(item).next()).value;
  }

  untyped(): Promise<unknown> {
    return this.asPromise(this.item);
  }

  async *#drain(): AsyncGenerator<unknown> {
    while (this.#items.length > 0 || !this.#end) {
      if (this.#items.length === 0) await new Promise<void>((wake) => (this.#wake = wake));
      yield* this.#items.splice(0);
    }
    if (this.#end.error) throw this.#end.error;
  }
}
