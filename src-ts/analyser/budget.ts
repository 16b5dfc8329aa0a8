/**
 * Bounds how much is generated beyond what the entry module names. docs/modules.md has the rules.
 *
 * @module
 */

/** In members. Any package then compiles in under a minute. */
export const defaultBudget = 1000;

/** What a class or a struct costs to compile before it has any member. */
const costOfType = 4;

/** Thrown when the types do not all fit, so that the analysis starts again and sets priorities. */
export class OverBudget {}

export class Budget {
  #spent = 0;

  /** `isCrowded` says that the basic types are known not to fit. */
  constructor(
    readonly limit: number,
    readonly isCrowded: boolean,
  ) {}

  fits(members: number): boolean {
    return this.#spent + members + costOfType <= this.limit;
  }

  spendOnType(members: number): void {
    this.spend(members + costOfType);
  }

  spend(members: number): void {
    this.#spent += members;
  }
}
