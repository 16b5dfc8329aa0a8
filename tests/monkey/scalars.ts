/**
 * Awkward values of the types that have no parts.
 *
 * @module
 */
import type { ParameterType } from '../../adapter/bindings/description';
import type { Random } from './random';

const smallIntegers = [0, 0, 1, 1, 2, 3, 4, -1, -1, -2, 7, 100];
const extremeIntegers = [2 ** 31 - 1, -(2 ** 31)];
const fractions = [0, 0.5, 1, 1, 2.5, 10, -1, 100];
const extremeFractions = [NaN, Infinity, -Infinity, 1e300, 1e-300, 2 ** 31];
/** None is a path that leads out of the current folder. */
const strings = [
  '',
  'a',
  'one',
  'one two\nthree',
  'red',
  '%1',
  '<b>x',
  '\0',
  '\ud800',
  'é😀',
  'x'.repeat(300),
];

export const wrongValues = [
  undefined,
  null,
  'text',
  1.5,
  {},
  [],
  [null],
  true,
  1n,
  Symbol(),
  Math.abs,
];

export function integer(random: Random): number {
  return random.pick(random.chance(0.12) ? extremeIntegers : smallIntegers);
}

/** A tame value is one that an ordinary program might pass. */
export function scalarOf(type: ParameterType, random: Random, isTame: boolean): unknown {
  switch (type.kind) {
    case 'boolean':
      return random.chance(0.5);
    case 'string':
      return isTame ? 'one' : random.pick(strings);
    case 'char':
      return random.pick(['a', '\0', '\ud800']);
    case 'bytes':
      return Buffer.from(random.pick(strings));
    case 'number':
      if (isTame) return 1 + random.below(9);
      return random.pick(random.chance(0.12) ? extremeFractions : fractions);
    case 'int': {
      const value = isTame ? random.below(4) : integer(random);
      return type.isUnsigned ? value >>> Math.max(32 - type.bits, 0) || value & 0x7f : value;
    }
    case 'enum':
      // QEvent.Quit asks the host to end.
      if (type.name === 'QEvent::Type')
        return random.pick(type.values!.filter((key) => key !== 20));
      if (type.values && (isTame || random.chance(0.97))) return random.pick(type.values);
      if (isTame) return random.below(2);
      return random.chance(0.5) ? integer(random) : 1 << random.below(32);
    default:
      return random.pick([null, 1, -1, 2.5, 'one', true, [1, 'a'], { a: 1 }, new Date(0)]);
  }
}
