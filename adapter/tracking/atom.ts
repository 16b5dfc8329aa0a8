import { createReactiveSystem, type Link, type ReactiveNode } from 'alien-signals/system';
import { libraries, trackInLibraries } from './libraries';

// The library declares its flags as a const enum, which a bundler cannot inline.
const watching = 2;
const running = 4;

const { link, unlink, propagate } = createReactiveSystem({
  update: () => true,
  notify: (watcher) => (watcher as Watcher).disturb(),
  unwatched: (atom) => (atom as Atom).unwatched(),
});

/** How far an evaluation may be out of date although no atom has changed. */
export enum Doubt {
  None,
  /** It has read the time or a random number. */
  Fleeting,
  /** It has read state that nothing reports on, or has run code that may have. */
  Untracked,
}

/** In an object, so that specialised code can see it. */
export const tracking = {
  /** The watcher whose evaluation is running. */
  active: undefined as Watcher | undefined,
  /** Counts evaluations. */
  evaluation: 0,
  /** Counts rounds of comparing, in each of which one look at an atom is enough. */
  round: 0,
};

let isAbsorbing = false;
const afterEvaluation: (() => void)[] = [];

export function isWatching(): boolean {
  return tracking.active !== undefined;
}

export function doubt(level: Doubt): void {
  const { active } = tracking;
  if (active !== undefined && active.doubt < level) active.doubt = level;
}

/** Whether a watcher may ignore a change that is made now, and so not read the atom again. */
export function mayBeIgnored(): boolean {
  return isAbsorbing || tracking.active !== undefined;
}

export function onceEvaluated(work: () => void): void {
  afterEvaluation.push(work);
}

/** A piece of state that can be read and changed. */
export class Atom implements ReactiveNode {
  subs: Link | undefined = undefined;
  subsTail: Link | undefined = undefined;

  /** Never set, and so takes no room in each atom. */
  get flags(): number {
    return 0;
  }

  read(): void {
    if (tracking.active !== undefined) link(this, tracking.active, tracking.evaluation);
  }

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

  /** Looks for a change that nothing has reported. */
  compare(): void {}

  /** The last watcher has stopped reading it. */
  unwatched(): void {}
}

/** Hears once when something that its last evaluation read has changed. */
export abstract class Watcher implements ReactiveNode {
  deps: Link | undefined = undefined;
  depsTail: Link | undefined = undefined;
  flags = watching;
  doubt = Doubt.None;
  /** What ends the tracking of the last evaluation by other libraries. */
  #endings: (() => void)[] | undefined;

  /** Returns false to ignore this change and hear of the next. */
  protected abstract invalidate(): boolean;
  protected abstract evaluate(): void;

  disturb(): void {
    if ((isAbsorbing && this.doubt === Doubt.Untracked) || !this.invalidate())
      this.flags = watching;
  }

  compare(): void {
    for (let next = this.deps; next !== undefined; next = next.nextDep)
      (next.dep as Atom).compare();
  }

  protected track(): void {
    const endings = this.#endings;
    this.#endings = undefined;
    this.depsTail = undefined;
    this.doubt = Doubt.None;
    try {
      this.trackMore(this.evaluate);
    } finally {
      this.#unlinkAfter(this.depsTail);
      // Only now, so that what is still read stays observed throughout.
      endings?.forEach((end) => end());
    }
  }

  /** Adds what `work` reads to what the last evaluation read. */
  protected trackMore(work: (this: this) => void): void {
    if (libraries.length === 0) return this.#run(work);
    const endings = (this.#endings ??= []);
    trackInLibraries(
      () => this.#run(work),
      () => this.disturb(),
      endings,
    );
  }

  protected stop(): void {
    this.#unlinkAfter(undefined);
    this.#endings?.forEach((end) => end());
    this.#endings = undefined;
  }

  #run(work: (this: this) => void): void {
    const outer = tracking.active;
    tracking.active = this;
    tracking.evaluation++;
    this.flags = watching | running;
    try {
      work.call(this);
    } finally {
      tracking.active = outer;
      this.flags = watching;
    }
    if (this.doubt === Doubt.Untracked) this.#absorb();
    if (outer === undefined) while (afterEvaluation.length > 0) afterEvaluation.pop()!();
  }

  /** A package that changes what a getter hands it would otherwise keep that getter running. */
  #absorb(): void {
    const before = isAbsorbing;
    isAbsorbing = true;
    tracking.round++;
    try {
      this.compare();
    } finally {
      isAbsorbing = before;
    }
  }

  #unlinkAfter(last: Link | undefined): void {
    let stale = last === undefined ? this.deps : last.nextDep;
    while (stale !== undefined) stale = unlink(stale, this);
  }
}
