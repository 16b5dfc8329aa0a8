import { writeSync } from 'node:fs';
import type { ApiClass } from './api';
import { matcherOf } from './left-out';

/**
 * Says on standard output what is about to happen, so that run.ts knows what a crash was in.
 * `@ n` begins an episode, `> label` a call, and `! label` a prank. `+` and `-` end a call that has
 * returned or thrown.
 */
export class Journal {
  readonly #isSkipped: ReturnType<typeof matcherOf>;

  constructor(skipped: string[]) {
    this.#isSkipped = matcherOf(skipped);
  }

  skips(type: ApiClass, label: string): boolean {
    return this.#isSkipped(type.lineage, label);
  }

  episode(number: number, title: string): void {
    writeSync(1, `@ ${number} ${title}\n`);
  }

  begin(label: string, details: string): void {
    writeSync(1, `> ${label} ${details}\n`);
  }

  end(hasReturned: boolean): void {
    writeSync(1, hasReturned ? '+\n' : '-\n');
  }

  note(label: string, details = ''): void {
    writeSync(1, `! ${label} ${details}\n`);
  }
}
