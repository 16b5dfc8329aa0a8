/**
 * Bounds how much is generated beyond what the entry module names. docs/modules.md has the rules.
 *
 * @module
 */
import { type Api, cppIdentity, type Type } from '../model/api';

/** A plain member counts 1. The benchmark's packages then compile in under a minute each. */
export const defaultBudget = 1500;

/** Programs may rest on the basic types, so those may take this much more. */
const basicAllowance = 1.3;

/**
 * What things take to compile, in plain members. They follow a least-squares fit to the times of 27
 * packages with GCC 12 and Qt 6.4.
 */
const costs = {
  struct: 3,
  class: 8,
  valueType: 19,
  function: 7,
  alternative: 1,
  future: 16,
  container: 14,
};

/** What a member is likely to cost, until it has been mapped. */
const expectedCost = 2;

/** The part of the budget that may go to structs with a name in QML. */
const valueTypeShare = 0.15;

/** Thrown when the basic types do not all fit, so that the analysis starts again with priorities. */
export class OverBudget {}

function costOf(type: Type & { of: Type[] }): number {
  if (type.kind === 'optional' || type.kind === 'alike' || type.kind === 'model') return 0;
  if (type.kind === 'function') return costs.function;
  if (type.kind === 'union') return costs.alternative * type.of.length;
  return type.kind === 'promise' || type.kind === 'stream' ? costs.future : costs.container;
}

export class Budget {
  #spent = 0;
  /** For the types that have yet to get their members. */
  #reserved = 0;
  #valueTypes = 0;
  #ownInstantiations = 0;
  /** Each C++ type is compiled once, however many members have it. */
  readonly #paidFor = new Set<string>();

  /** `isCrowded` says that the basic types are known not to fit. */
  constructor(
    readonly limit: number,
    readonly isCrowded: boolean,
  ) {}

  get isSpent(): boolean {
    return this.#spent >= this.limit;
  }

  /** Whether a further type with this many members fits. */
  fits(members: number): boolean {
    return this.#spent + this.#reserved + members * expectedCost + costs.class <= this.limit;
  }

  /** Throws OverBudget if the basic types are sure to take too much. */
  checkBasics(): void {
    const least = this.#spent + this.#reserved / expectedCost;
    if (least > this.limit * basicAllowance) throw new OverBudget();
  }

  payForType(kind: 'class' | 'struct'): void {
    this.#spent += costs[kind];
  }

  /** Sets aside what members are likely to cost, until the result is called. */
  reserve(members: number): () => void {
    this.#reserved += members * expectedCost;
    return () => void (this.#reserved -= members * expectedCost);
  }

  payForMember(api: Api, types: Type[]): void {
    const pay = (type: Type): void => {
      if (!('of' in type)) return;
      const identity = cppIdentity(api, type);
      if (this.#paidFor.has(identity)) return;
      this.#paidFor.add(identity);
      this.#spent += costOf(type);
      type.of.forEach(pay);
    };
    this.#spent++;
    types.forEach(pay);
  }

  /**
   * Whether one more instantiation that a member of the user's has is free. They have room of their
   * own, since an application may well have hundreds, while a generic library has no end of them.
   */
  takeOwnInstantiation(members: number): boolean {
    this.#ownInstantiations += members + costs.struct;
    return this.#ownInstantiations <= this.limit * (this.isCrowded ? 0.5 : 3);
  }

  /** Whether one more struct of a package may be a QML value type. If so, it is paid for. */
  takeValueType(): boolean {
    if (++this.#valueTypes * costs.valueType > this.limit * valueTypeShare) return false;
    this.#spent += costs.valueType;
    return true;
  }
}
