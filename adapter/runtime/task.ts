import type { Attachment } from '../bridge/handles';

/** Like a promise, but its outcome can be read without waiting for a promise job. */
export class Task implements Attachment {
  release?(): void;
  #outcome: { value: unknown } | { error: unknown } | undefined;

  static of(result: { value: unknown } | Promise<{ value: unknown }>): Task {
    const task = new Task();
    if (result instanceof Promise)
      result.then(
        ({ value }) => task.resolve(value),
        (error) => task.reject(error),
      );
    else task.resolve(result.value);
    return task;
  }

  resolve(value: unknown): void {
    this.#outcome = { value };
  }

  reject(error: unknown): void {
    this.#outcome = { error };
  }

  /** The value, or undefined while there is none. */
  outcome(): unknown {
    if (this.#outcome && 'error' in this.#outcome) throw this.#outcome.error;
    return this.#outcome?.value;
  }
}
