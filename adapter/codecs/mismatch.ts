import { inspect } from 'node:util';
import { Layout } from '../wire';
import type { Codec } from './codec';

const shownSteps = 8;

function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return inspect(value, { maxStringLength: 60 });
  if (Array.isArray(value)) return `an array of ${value.length}`;
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === 'string' && name !== 'Object' ? `an instance of ${name}` : 'an object';
}

/** A failed conversion on its way up to the code that knows which member it belongs to. */
export class Mismatch {
  readonly #steps: (string | number)[] = [];
  #argument = '';

  /** `complaint` is worded late, since most that a union meets are never shown. */
  private constructor(
    private readonly type: new (message: string) => Error,
    private readonly complaint: () => string,
    /** Whether the value is too large for any type. */
    readonly isOverLimit = false,
  ) {}

  static wrongType(expected: string, value: unknown): Mismatch {
    return new Mismatch(TypeError, () => `expects ${expected}, got ${describe(value)}`);
  }

  static outOfRange(expected: string, value: unknown): Mismatch {
    return new Mismatch(RangeError, () => `expects ${expected}, got ${describe(value)}`);
  }

  /** Says why each of the alternatives that came into question has refused the value. */
  static noneFits(expected: string, value: unknown, reasons: [string, Mismatch][]): Mismatch {
    const why = (): string[] =>
      reasons.map(([name, reason]) => reason.toError(`as ${name}`).message.slice(0, 200));
    return new Mismatch(
      TypeError,
      () => `expects ${expected}, got ${describe(value)} (${why().join('; ')})`,
    );
  }

  static tooDeep(): Mismatch {
    const complaint = `is cyclic or nested more than ${Layout.MaxDepth} deep`;
    return new Mismatch(RangeError, () => complaint, true);
  }

  static tooMany(): Mismatch {
    return new Mismatch(
      RangeError,
      () => `is cyclic or has more than ${Layout.MaxItems} items`,
      true,
    );
  }

  static endless(limit: number): Mismatch {
    return new Mismatch(RangeError, () => `is endless or has more than ${limit} items`, true);
  }

  within(step: string | number): this {
    this.#steps.push(step);
    return this;
  }

  inArgument(index: number, name: string | undefined): this {
    this.#argument = `: argument ${index + 1}${name ? ` (${name})` : ''}`;
    return this;
  }

  toError(label: string): Error {
    const steps = [...this.#steps].reverse();
    const path = steps
      .slice(0, shownSteps)
      .map((step) => (typeof step === 'number' ? `[${step}]` : `.${step}`))
      .join('');
    const place = path && ` at ${path}${steps.length > shownSteps ? '...' : ''}`;
    return new this.type(`${label}${this.#argument}${place} ${this.complaint()}`);
  }
}

/** Turns a Mismatch into the error that users see. Anything else passes through. */
export function explain(error: unknown, label: string): unknown {
  return error instanceof Mismatch ? error.toError(label) : error;
}

export function readValue(codec: Codec, label: string): unknown {
  try {
    return codec.read();
  } catch (error) {
    throw explain(error, label);
  }
}
