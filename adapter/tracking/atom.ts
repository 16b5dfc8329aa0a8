import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';

// The library declares its flags as a const enum, which a bundler cannot inline.
const watching = 2;
const running = 4;

const { link, unlink, propagate } = createReactiveSystem({
  update: () => true,
  notify: (watcher) => (watcher as Watcher).disturb(),
  unwatched: () => {},
});

/** The watcher whose evaluation is running. In an object, so that specialised code can see it. */
export const tracking: { active: Watcher | undefined } = { active: undefined };
let evaluation = 0;

export function isWatching(): boolean {
  return tracking.active !== undefined;
}

/** A piece of state that can be read and changed. */
export class Atom implements ReactiveNode {
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;
  flags = 0;

  read(): void {
    if (tracking.active !== undefined) link(this, tracking.active, evaluation);
  }

  /** Call it before the change, which a stack overflow in here then prevents. */
  changed(): void {
    if (this.subs === undefined) return;
    try {
      propagate(this.subs, false);
    } catch (overflow) {
      // A watcher may be marked as told, and not have heard.
      for (let next: Link | undefined = this.subs; next !== undefined; next = next.nextSub)
        next.sub.flags &= watching | running;
      throw overflow;
    }
  }
}

/** Hears once when something that its last evaluation read has changed. */
export abstract class Watcher implements ReactiveNode {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  flags = watching;

  /** Returns false to ignore this change and hear of the next. */
  protected abstract invalidate(): boolean;
  protected abstract evaluate(): void;

  disturb(): void {
    if (!this.invalidate()) this.flags = watching;
  }

  protected track(): void {
    const outer = tracking.active;
    tracking.active = this;
    evaluation++;
    this.depsTail = undefined;
    this.flags = watching | running;
    try {
      this.evaluate();
    } finally {
      tracking.active = outer;
      this.flags = watching;
      this.#unlinkAfter(this.depsTail);
    }
  }

  protected stop(): void {
    this.#unlinkAfter(undefined);
  }

  #unlinkAfter(last: Link | undefined): void {
    let stale = last === undefined ? this.deps : last.nextDep;
    while (stale !== undefined) stale = unlink(stale, this);
  }
}
