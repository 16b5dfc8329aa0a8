import type { Codec } from '../codecs/codec';
import type { Keeping } from './description';

export const noFit = Infinity;

/** Checks and writes what a script passes for one C++ type. */
export interface Parameter extends Codec {
  /** How far the value is from the type, or `noFit`. `conversions` is how many may still be made. */
  cost(value: unknown, conversions: number): number;
  /** A test in JavaScript that `name` fits with no conversion, if there is a cheap one. */
  test?(name: string): string;
  /** Whether two values of one JavaScript type may fit it differently. */
  readonly isChoosy?: boolean;
  /** How a value that passes `test` crosses. */
  readonly form?: 'boolean' | 'int' | 'double' | 'string' | 'object';
  readonly keeping?: Keeping;
}

/** The enums that the arguments have been taken for, while an overload is being tried. */
export const trial = { enums: '' };

/** A parameter is only ever written. */
export function parameter(parts: Omit<Parameter, 'read'>): Parameter {
  return { ...parts, read: () => undefined };
}
