/**
 * Keeps whole entries that hold no handle back to back, so that a burst costs no object for each.
 *
 * @module
 */
import { Layout } from '../wire';
import { ints, reserve, top } from './memory';

const usualLength = 8192;
let backlog = new Int32Array(usualLength);
let used = 0;
/** How often in a row the backlog has needed little of its memory. */
let slackRounds = 0;

function grow(needed: number): void {
  const old = backlog;
  backlog = new Int32Array(2 * needed);
  backlog.set(old);
}

/** Fresh pages cost more than a signal does, so the memory of a burst stays until bursts end. */
function restart(): void {
  const { length } = backlog;
  slackRounds = length > usualLength && used < length / 8 ? slackRounds + 1 : 0;
  used = 0;
  if (slackRounds > 64 || length > 4 * Layout.KeptWords) backlog = new Int32Array(usualLength);
}

/** A stretch of the backlog. Only the newest may grow. */
export class Run {
  isSent = false;
  readonly #start = used;
  #end = used;

  /** Moves the entry at `start` from the top of the stack to here. */
  take(start: number): void {
    const from = start * 2;
    const size = ints[top] * 2 - from;
    const at = used;
    ints[top] = start;
    if (at + size > backlog.length) grow(at + size);
    const to = backlog;
    for (let i = 0; i < size; i++) to[at + i] = ints[from + i];
    this.#end = used = at + size;
  }

  announce(): void {
    const [start, end] = [this.#start, this.#end];
    this.isSent = true;
    // Its entry never came, so there is nothing to send, and the space may be a later run's.
    if (start === end) return;
    const at = reserve((end - start) >> 1) * 2;
    if (end - start > 64) ints.set(backlog.subarray(start, end), at);
    else for (let i = start; i < end; i++) ints[at + i - start] = backlog[i];
    if (end === used) restart();
  }
}
