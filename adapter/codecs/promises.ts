import { type Attachment, attachmentOf } from '../bridge/handles';
import { post } from '../bridge/log';
import { peekTag, takeWord } from '../bridge/memory';
import { currentLabel, lend } from '../bridge/message';
import { sweepAfterScript } from '../tracking/sweep';
import { Step, Tag } from '../wire';
import type { Codec } from './codec';
import { errorCodec } from './error';
import { Mismatch } from './mismatch';
import { readAny } from './read-any';
import { voidCodec } from './scalars';
import type { Source } from './source';

/** A stream that never waits would keep Node's loop from returning to Qt. */
const itemsPerTurn = 256;

/** The result of a method with a hidden AbortSignal. */
export class Abortable {
  constructor(
    readonly value: unknown,
    readonly controller: AbortController,
  ) {}
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof (value as AsyncIterable<unknown>)?.[Symbol.asyncIterator] === 'function';
}

/** A promise or a stream that C++ holds. */
export class Pending implements Attachment {
  release?(): void;

  constructor(
    private readonly source: unknown,
    private readonly isStream: boolean,
    private readonly item: Codec,
    private readonly label: string,
    private readonly controller?: AbortController,
  ) {}

  /** Logs what comes of it. Releasing the result before the end cancels. */
  forward(receiver: number): Attachment {
    const { source, item, label, controller } = this;
    let open = true;
    const send = (step: Step, codec: Codec, value: unknown): void => {
      // Whoever awaits the result finds bindings up to date, as after a call that returns one.
      const isOutcome = step === Step.Fail || step === (this.isStream ? Step.Finish : Step.Yield);
      if (open && isOutcome) sweepAfterScript(true);
      if (open) post(receiver, step, codec, value, label);
      if (step !== Step.Yield) open = false;
    };
    const run = async (): Promise<void> => {
      if (!this.isStream) return send(Step.Yield, item, await source);
      let count = 0;
      for await (const value of source as AsyncIterable<unknown>) {
        send(Step.Yield, item, value);
        if (++count % itemsPerTurn === 0) await new Promise(setImmediate);
        if (!open) break;
      }
    };
    run().then(
      () => send(Step.Finish, voidCodec, undefined),
      (error) => send(Step.Fail, errorCodec, error),
    );
    return {
      release() {
        const cancelled = open;
        open = false;
        if (cancelled) controller?.abort();
      },
    };
  }
}

/** `accepts` says which of the two the type means. A `QFuture` alone takes either. */
export function futureCodec(item: Codec, accepts: 'promise' | 'stream'): Codec {
  const name = `${accepts === 'promise' ? 'Promise' : 'AsyncIterable'}<${item.name}>`;
  return {
    name,
    is: (value) => value instanceof Abortable || isThenable(value) || isAsyncIterable(value),
    isNext: () => peekTag() === Tag.Promise || peekTag() === Tag.Object,
    write(result) {
      const { value, controller } =
        result instanceof Abortable ? result : { value: result, controller: undefined };
      const isStream = !isThenable(value);
      if (isStream && !isAsyncIterable(value)) throw Mismatch.wrongType(name, value);
      lend(
        isStream ? Tag.Stream : Tag.Promise,
        value,
        new Pending(value, isStream, item, currentLabel(), controller),
      );
    },
    read() {
      if (peekTag() === Tag.Promise) {
        const source = attachmentOf<Source>(takeWord());
        return accepts === 'promise' ? source.asPromise(item) : source.asStream(item);
      }
      const value = readAny();
      if ((accepts === 'promise' ? isThenable : isAsyncIterable)(value)) return value;
      throw Mismatch.wrongType(name, value);
    },
  };
}
