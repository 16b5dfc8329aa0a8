/**
 * The order in which a module's types are looked at.
 *
 * A package's members are mapped in two passes. The first takes those that have only basic types,
 * which is what version 0.1 wrapped, and the second adds the rest. So programs keep the names, the
 * order of struct members and the overloads that they were written against, and the plainest parts
 * of a package are the first to get a share of the budget.
 *
 * @module
 */
import type ts from 'typescript';

/** Thrown in the first pass by a type that belongs to the second. */
export class Postponed {
  constructor(readonly isUnion: boolean) {}
}

/** A type whose members are being mapped, and the way by which it was reached. */
export interface Origin {
  type: ts.Type;
  /** Whether the user has declared it, with no type arguments. */
  isOwn: boolean;
  /** Whether its members count nothing against the budget. */
  isFree: boolean;
  parent: Origin | undefined;
}

type Work = [run: () => void, origin: Origin | undefined];

export class Agenda {
  isFirstPass = true;
  /** Whether a type that is not basic must wait for the second pass. */
  isBasicOnly = false;
  origin: Origin | undefined;
  readonly #urgent: Work[] = [];
  readonly #pending: Work[] = [];
  readonly #late: Work[] = [];

  /** With `favoursOwn`, the user's types are filled in before any of a package. */
  constructor(private readonly favoursOwn: boolean) {}

  /** Has `fill` run later, so that types may refer to each other. Returns what runs it at once. */
  defer(owner: Omit<Origin, 'parent'>, fill: () => void): () => void {
    const origin = { ...owner, parent: this.origin };
    const { isOwn } = owner;
    let isDone = false;
    const once = (): void => {
      if (isDone) return;
      isDone = true;
      this.#run([fill, origin]);
    };
    const queue = !this.isFirstPass
      ? this.#late
      : isOwn && this.favoursOwn
        ? this.#urgent
        : this.#pending;
    queue.push([once, origin]);
    return once;
  }

  /** Leaves work to the second pass, or does it at once if that has begun. */
  later(work: () => void): void {
    if (this.isFirstPass) this.#late.push([work, this.origin]);
    else work();
  }

  /** Stops a mapping that is limited to basic types. */
  beyondBasics(isUnion = false): void {
    if (this.isBasicOnly) throw new Postponed(isUnion);
  }

  /** Runs `map` with only basic types in the first pass. */
  tryBasic<T>(map: () => T): T | Postponed {
    const outer = this.isBasicOnly;
    this.isBasicOnly = this.isFirstPass;
    try {
      return map();
    } catch (error) {
      if (error instanceof Postponed) return error;
      throw error;
    } finally {
      this.isBasicOnly = outer;
    }
  }

  finishOwn(): void {
    this.#drain(this.#urgent);
  }

  finishFirstPass(): void {
    for (let i = 0; i < this.#pending.length || this.#urgent.length > 0; i++) {
      this.finishOwn();
      if (i < this.#pending.length) this.#run(this.#pending[i]);
    }
    this.#pending.length = 0;
  }

  finish(): void {
    this.finishFirstPass();
    this.isFirstPass = false;
    this.#drain(this.#late);
  }

  #drain(queue: Work[]): void {
    for (const work of queue) this.#run(work);
    queue.length = 0;
  }

  #run([work, origin]: Work): void {
    const outer = this.origin;
    this.origin = origin;
    try {
      work();
    } finally {
      this.origin = outer;
    }
  }
}
