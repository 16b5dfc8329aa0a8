import { specialise } from '../bridge/specialise';
import { Layout } from '../wire';
import { mayBeIgnored } from './atom';
import { ContentProbe } from './content-probe';
import { effort } from './probe';
import { everyBit, pushBit } from './stamp';

type StartsWith = (items: unknown[], copy: unknown[]) => boolean;

/** V8 turns the arrays that one loop meets into the most general kind, which would box numbers. */
function makeStartsWith(): StartsWith {
  return specialise(
    {},
    `(items, copy) => {
      for (let i = 0; i < copy.length; i++)
        if (items[i] !== copy[i] ? !Object.is(items[i], copy[i]) : items[i] === 0 && 1 / items[i] !== 1 / copy[i])
          return false;
      return true;
    }`,
  );
}

let forSmallArrays: StartsWith | undefined;

/** Tells items that were added at the end from any other change. */
export class ArrayProbe extends ContentProbe<unknown[]> {
  declare readonly target: unknown[];
  /** Counts the other changes. */
  rewrites = 0;
  #startsWith: StartsWith | undefined;

  override read(): void {
    if (this.wanted === everyBit - pushBit) this.arm();
    super.read();
  }

  override written(write: number): void {
    if (write === pushBit) this.#grown();
    else this.changed();
  }

  override changed(): void {
    this.rewrites++;
    super.changed();
  }

  override parts(): readonly unknown[] {
    return this.target.length > Layout.MaxItems ? [] : this.target;
  }

  protected override tellWatchers(): void {
    this.rewrites++;
    super.tellWatchers();
  }

  protected override size(): number {
    return this.target.length;
  }

  protected override remember(): void {
    const { copy, target } = this;
    if (copy === undefined) super.remember();
    else for (let i = copy.length; i < target.length; i++) copy.push(target[i]);
  }

  protected override takeCopy(): unknown[] {
    const items = this.parts();
    effort.spent += items.length;
    // Unlike slice(), this runs no constructor of a subclass.
    return ([] as unknown[]).concat(items);
  }

  protected override differsFrom(copy: unknown[]): boolean {
    const items = this.parts() as unknown[];
    const isLarge = copy.length > 1000;
    effort.spent += copy.length * (isLarge ? 1 : 8);
    const startsWith = isLarge
      ? (this.#startsWith ??= makeStartsWith())
      : (forSmallArrays ??= makeStartsWith());
    if (items.length < copy.length || !startsWith(items, copy)) return true;
    if (items.length > copy.length && (this.wanted & pushBit) !== 0) {
      effort.found++;
      this.#grown();
    }
    return false;
  }

  #grown(): void {
    super.tellWatchers();
    this.wanted = everyBit - pushBit;
    if (mayBeIgnored()) this.armOnceEvaluated();
  }
}
