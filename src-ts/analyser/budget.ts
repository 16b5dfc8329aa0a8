/**
 * Bounds how much is generated beyond what the entry module names. docs/modules.md has the rules.
 *
 * @module
 */

/** In members. The benchmark's packages then compile in under a minute each. */
export const defaultBudget = 600;

/** What a class or a struct costs to compile before it has any member. */
const costOfType = 4;

/** Basic types are cheaper to compile, and programs may rest on them, so they get this much more. */
const basicAllowance = 1.5;

/** Giving a struct a name in QML costs as much as a dozen members, so one in so many gets that. */
const membersPerValueType = 40;

/** Thrown when the basic types do not all fit, so that the analysis starts again with priorities. */
export class OverBudget {}

export class Budget {
  #spent = 0;
  #valueTypes = 0;

  /** `isCrowded` says that the basic types are known not to fit. */
  constructor(
    readonly limit: number,
    readonly isCrowded: boolean,
  ) {}

  /** Whether a type with this many members fits. Throws OverBudget if a basic one has to. */
  fits(members: number, isBasic: boolean): boolean {
    const total = this.#spent + members + costOfType;
    if (!isBasic || this.isCrowded) return total <= this.limit;
    if (total > this.limit * basicAllowance) throw new OverBudget();
    return true;
  }

  spendOnType(members: number): void {
    this.spend(members + costOfType);
  }

  spend(members: number): void {
    this.#spent += members;
  }

  /** Whether one more struct of a package may be a QML value type. */
  takeValueType(): boolean {
    return ++this.#valueTypes * membersPerValueType <= this.limit;
  }
}
