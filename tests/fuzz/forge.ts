/**
 * Copies messages out of the shared memory and writes others into it, which the scene's C++ allows.
 * All that the fuzzer knows of the format is here.
 *
 * @module
 */
import { bytes, crossing, ints, peekTag, reserve, seek, top } from '../../adapter/bridge/memory';
import { native } from '../../adapter/bridge/native';
import { readError } from '../../adapter/codecs/error';
import { Tag } from '../../adapter/wire';

const requestWords = 2;
const entryWords = 2;

const copy = (start: number, end: number): Buffer =>
  Buffer.from(bytes.subarray(start * 8, end * 8));
const messageEnd = (at: number): number => at + 1 + ints[at * 2] + 2 * ints[at * 2 + 1];
const entryEnd = (at: number): number => messageEnd(at + entryWords);

/** Has `work` run at a point where the adapter calls a script's code in the middle of its own. */
type Hook = (work: () => void) => void;

export class Forge {
  /** What the last `record` method has copied. */
  recorded: Buffer = Buffer.alloc(0);

  constructor(
    /** Runs after the answer to the current call has been written, while the log is. */
    private readonly inFlush: Hook,
    /** Runs while the first rows of the next new model are being written. */
    private readonly inAttach: Hook,
  ) {}

  /** Delivers a run of entries, and throws any error that C++ answers with. */
  deliver(run: Buffer): void {
    const start = reserve(Math.ceil(run.length / 8));
    const end = ints[top];
    bytes.set(run, start * 8);
    ints[crossing] = start;
    native.deliver();
    const isAnswered = ints[top] > end;
    ints[top] = start;
    seek(end);
    if (isAnswered && peekTag() === Tag.Error) throw readError();
  }

  /** Delivers a run to the next new model, ahead of its own shape. */
  deliverInAttach(run: Buffer): void {
    this.inAttach(() => {
      const receiver = ints[crossing] + requestWords;
      for (let at = 0; at >= 0 && (at + entryWords + 1) * 8 <= run.length;) {
        bytes.copy(run, (at + 1) * 8, receiver * 8, (receiver + 1) * 8);
        const head = (at + entryWords) * 8;
        at += entryWords + 1 + Math.max(0, run.readInt32LE(head) + 2 * run.readInt32LE(head + 4));
      }
      try {
        this.deliver(run);
      } catch (error) {
        queueMicrotask(() => {
          throw error;
        });
      }
    });
  }

  /** Makes `message` the answer to the current call. */
  answer(message: Buffer): never {
    const start = ints[top];
    this.inFlush(() => bytes.set(message, start * 8));
    // Whatever type the call expects, this makes an answer that is long enough to be written over.
    throw ' '.repeat(message.length);
  }

  /** Records the answer to the current call, which must return `value`. */
  recordAnswer(value: unknown): unknown {
    const start = ints[top];
    this.inFlush(() => (this.recorded = copy(start, messageEnd(start))));
    return value;
  }

  /** Records the last call to the host that `action` makes. */
  recordCall(action: () => void): void {
    action();
    this.recorded = copy(ints[top], entryEnd(ints[top]));
  }

  /** Records the entries that `action` and the promise jobs after it cause. */
  async recordLog(action: () => void): Promise<void> {
    // From a job, so that the log goes with a request that has no values.
    await null;
    action();
    for (let job = 0; job < 50; job++) await null;
    this.inFlush(
      () => (this.recorded = copy(messageEnd(ints[crossing] + requestWords), ints[top])),
    );
  }

  /** Records the shape of the next new model. */
  recordShape(): void {
    this.inAttach(() => {
      const start = messageEnd(ints[crossing] + requestWords + 1);
      this.recorded = copy(start, entryEnd(start));
    });
  }
}
