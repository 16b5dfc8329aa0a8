import { setTimeout as sleep } from 'node:timers/promises';

const loaded = await sleep(1, 'after a top-level await');

export class Loaded {
  #state = loaded;

  get state(): string {
    return this.#state;
  }

  fail(): void {
    throw new Error('here');
  }
}

export const folder = (): string => import.meta.dirname;
