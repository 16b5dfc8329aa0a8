import { putWord } from '../bridge/memory';
import { check } from '../bridge/message';
import { type Codec, writerOf } from '../codecs/codec';
import { Mismatch } from '../codecs/mismatch';
import { BoundCall } from '../wire';
import type { BoundClass } from './bound-class';
import { maxConversions } from './class-parameters';
import type { Overload } from './description';
import { noFit, type Parameter, trial } from './parameter';
import { parameterAt } from './parameters';
import { evidenceWeight } from './qt-enums';
import { type BoundState, putLight } from './state';

/** One C++ function. */
export class BoundOverload {
  #types: Parameter[] | undefined;

  constructor(
    readonly owner: BoundClass,
    readonly description: Overload,
    /** Whether its result has the plain form. */
    private readonly isPlain = !!description.isSlot,
  ) {}

  get types(): Parameter[] {
    return (this.#types ??= this.description.parameters.map(([, type]) =>
      parameterAt(this.owner.module, type),
    ));
  }

  get signature(): string {
    const { parameters, required } = this.description;
    const list = parameters.map(
      ([name], i) => `${name}${i < required ? '' : '?'}: ${this.types[i].name}`,
    );
    return `(${list.join(', ')})`;
  }

  /** How many of the arguments it would get, or -1. An undefined at the end asks for the default. */
  countOf(args: unknown[]): number {
    const { parameters, required } = this.description;
    let count = args.length;
    while (count > required && args[count - 1] === undefined) count--;
    return count >= required && count <= parameters.length ? count : -1;
  }

  cost(args: unknown[], conversions: number): number {
    const count = this.countOf(args);
    let sum = count < 0 ? noFit : 0;
    for (let i = 0; i < count && sum !== noFit; i++)
      sum += this.types[i].cost(args[i], conversions);
    return sum;
  }

  /** The second half of the call's first word. */
  selector(count: number): number {
    return (
      this.description.index + count * BoundCall.Argument + (this.isPlain ? BoundCall.Plain : 0)
    );
  }

  /** Writes the value of a bound call. */
  request(self: BoundState | undefined, args: unknown[]): Codec {
    return writerOf(() => {
      const count = this.countOf(args);
      putWord(this.owner.id, this.selector(count));
      putWord(self?.slot ?? 0, self?.serial ?? 0);
      if (self) putLight(self);
      let i = 0;
      try {
        for (; i < count; i++) this.types[i].write(args[i]);
      } catch (error) {
        throw error instanceof Mismatch
          ? error.inArgument(i, this.description.parameters[i][0])
          : error;
      }
    });
  }
}

function noneFits(label: string, candidates: BoundOverload[], args: unknown[]): Error {
  const complaints = candidates.map((overload) => {
    try {
      check(overload.request(undefined, args), undefined, `\n  ${overload.signature}`);
      return `\n  ${overload.signature}`;
    } catch (error) {
      return (error as Error).message;
    }
  });
  return new TypeError(`${label}: no overload takes these arguments${complaints.join('')}`);
}

export interface Choice {
  overload?: BoundOverload;
  cost: number;
  /** One that fits as well, but takes a number for another enum. */
  rival?: BoundOverload;
  enums: string;
}

/** The first of those that fit best. */
export function bestOf(candidates: BoundOverload[], args: unknown[], conversions: number): Choice {
  const outer = trial.enums;
  const evidenceIn = (cost: number): number => Math.round(cost / evidenceWeight);
  let best: Choice = { cost: noFit, enums: '' };
  for (const overload of candidates) {
    trial.enums = '';
    const cost = overload.cost(args, conversions);
    if (cost === noFit) continue;
    const { enums } = trial;
    const isRival =
      enums !== best.enums &&
      enums !== '' &&
      best.enums !== '' &&
      evidenceIn(cost) === evidenceIn(best.cost) &&
      enums.split(' ').length === best.enums.split(' ').length &&
      enums.includes(' Qt::') &&
      best.enums.includes(' Qt::');
    if (cost < best.cost)
      best = { overload, cost, enums, rival: isRival ? best.overload : undefined };
    else if (isRival) best.rival ??= overload;
  }
  trial.enums = outer + best.enums;
  return best;
}

/** Throws unless one of the overloads is meant. With only one in question, writing has the checks. */
export function choose(label: string, overloads: BoundOverload[], args: unknown[]): BoundOverload {
  const candidates = overloads.filter((overload) => overload.countOf(args) >= 0);
  if (candidates.length === 1) return candidates[0];
  if (candidates.length === 0) {
    const signatures = overloads.map(({ signature }) => signature).join(' or ');
    throw new TypeError(`${label} expects ${signatures}, got ${args.length} argument(s)`);
  }
  trial.enums = '';
  const { overload, rival } = bestOf(candidates, args, maxConversions);
  if (!overload) throw noneFits(label, candidates, args);
  if (!rival) return overload;
  throw new TypeError(
    `${label}: a number could be for ${overload.signature} or for ${rival.signature}. ` +
      "Name its key in the call, as in Qt.black, or pass an object, as in new QColor('black')",
  );
}
