import { EventEmitter, on, once } from 'node:events';
import { watch } from 'node:fs';
import { opendir } from 'node:fs/promises';
import { basename } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Opaque } from 'qtnode';
import { type Entry, readEntry } from './entry';

/** How many files are looked at between two chances for Qt to draw. */
const STEP = 200;

export interface Change {
  before: Entry | undefined;
  after: Entry | undefined;
}

/** What one folder holds. `Opaque` spares its many entries the cost of being tracked. */
export class Listing {
  readonly entries: Opaque<Map<string, Entry>> = new Map();
  readonly #events = new EventEmitter();
  #outdated: Opaque<Set<string>> = new Set();

  constructor(readonly path: string) {}

  /** The changes from now on, which wait until they are taken. */
  changes(signal: AbortSignal): AsyncIterable<Change[]> {
    return on(this.#events, 'changes', { signal });
  }

  /** Reads the folder, then whatever changes, and yields its size each time. Ends by throwing. */
  async *follow(signal: AbortSignal): AsyncGenerator<number> {
    for (;;) {
      let failure: Error | undefined;
      // Watching comes first, so that nothing is missed while reading.
      const watcher = watch(this.path, (_, name) => name && this.#outdated.add(name));
      watcher.on('error', (error) => (failure = error));
      try {
        await this.#outdateAll(signal);
        do {
          await this.#readOutdated(signal);
          yield this.entries.size;
          if (failure) throw failure;
          if (this.#outdated.size === 0) await once(watcher, 'change', { signal });
          // One save is several events.
          await sleep(50, undefined, { signal });
        } while (this.#canTrustEvents());
      } finally {
        watcher.close();
      }
    }
  }

  /** A folder that is removed or replaced reports its own name, and a flood loses events. */
  #canTrustEvents(): boolean {
    return !this.#outdated.has(basename(this.path)) && this.#outdated.size < 1000;
  }

  async #outdateAll(signal: AbortSignal): Promise<void> {
    for (const name of this.entries.keys()) this.#outdated.add(name);
    for await (const { name } of await opendir(this.path, { bufferSize: STEP })) {
      signal.throwIfAborted();
      this.#outdated.add(name);
    }
  }

  async #readOutdated(signal: AbortSignal): Promise<void> {
    const outdated = [...this.#outdated];
    this.#outdated = new Set();
    for (let at = 0; at < outdated.length; at += STEP) {
      const names = outdated.slice(at, at + STEP);
      const found = await Promise.all(names.map((name) => readEntry(this.path, name)));
      signal.throwIfAborted();
      this.#events.emit('changes', ...names.flatMap((name, i) => this.#store(name, found[i])));
    }
    signal.throwIfAborted();
  }

  #store(name: string, after: Entry | undefined): Change[] {
    const before = this.entries.get(name);
    if (after) this.entries.set(name, after);
    else this.entries.delete(name);
    const same = (['kind', 'size', 'modified'] as const).every((k) => before?.[k] === after?.[k]);
    return same ? [] : [{ before, after }];
  }
}
