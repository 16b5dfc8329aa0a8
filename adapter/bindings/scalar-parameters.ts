import { putTagged, putText, putWord } from '../bridge/memory';
import { anyCodec } from '../codecs/any';
import { bytesCodec } from '../codecs/binary';
import { Mismatch } from '../codecs/mismatch';
import { bigintCodec } from '../codecs/scalars';
import { Tag } from '../wire';
import type { ParameterType } from './description';
import { noFit, type Parameter, parameter, trial } from './parameter';
import { evidenceFor, evidenceWeight } from './qt-enums';

type Of<Kind> = ParameterType & { kind: Kind };

/** Adds the check to `write`. */
function checked(
  parts: Omit<Parameter, 'read'>,
  accepts = (value: unknown) => parts.cost(value, 0) !== noFit,
): Parameter {
  return parameter({
    ...parts,
    write(value) {
      if (accepts(value)) return parts.write(value);
      const isNumeric = parts.form === 'int' && Number.isInteger(value);
      throw (isNumeric ? Mismatch.outOfRange : Mismatch.wrongType)(parts.name, value);
    },
  });
}

function putInteger(value: unknown): void {
  if (value === ((value as number) | 0)) putWord(Tag.Int, value as number);
  else putTagged(Tag.Double, 0, value as number);
}

const isInt32 = (name: string): string =>
  `typeof ${name} === 'number' && (${name} | 0) === ${name}`;

export const booleanParameter = checked({
  name: 'boolean',
  form: 'boolean',
  cost: (value) => (typeof value === 'boolean' ? 0 : noFit),
  test: (name) => `typeof ${name} === 'boolean'`,
  write: (value) => putWord(Tag.Boolean, Number(value)),
});

export const stringParameter = checked({
  name: 'string',
  form: 'string',
  cost: (value) => (typeof value === 'string' ? 0 : noFit),
  test: (name) => `typeof ${name} === 'string'`,
  write: (value) => putText(Tag.String, value as string),
});

export const charParameter = checked({
  name: 'a string of one character',
  isChoosy: true,
  cost: (value) => (typeof value === 'string' && value.length === 1 ? 1 : noFit),
  write: (value) => putText(Tag.String, value as string),
});

/** A string stands for its UTF-8. */
export const bytesParameter = checked({
  name: 'Uint8Array',
  cost: (value) => (value instanceof Uint8Array ? 0 : typeof value === 'string' ? 4 : noFit),
  write: (value) =>
    typeof value === 'string' ? putText(Tag.String, value) : bytesCodec.write(value),
});

export const anyParameter = parameter({
  name: 'unknown',
  cost: () => 9,
  write: (value) => anyCodec.write(value),
});

export function numberParameter({ isFloat }: Of<'number'>): Parameter {
  return checked({
    name: 'number',
    form: 'double',
    cost: (value) =>
      typeof value !== 'number' ? noFit : (Number.isInteger(value) ? 2 : 0) + (isFloat ? 0.5 : 0),
    test: (name) => `typeof ${name} === 'number'`,
    write: (value) => putTagged(Tag.Double, 0, value as number),
  });
}

export function intParameter({ bits, isUnsigned }: Of<'int'>): Parameter {
  const end = 2 ** (isUnsigned ? bits : bits - 1);
  const [least, most] = [isUnsigned ? 0 : -end, end - 1];
  const isInt = bits === 32 && !isUnsigned;
  const wide = bigintCodec(isUnsigned);
  const fits = (value: unknown): boolean =>
    typeof value === 'bigint'
      ? bits === 64 && value >= least && value < end
      : Number.isSafeInteger(value) && (value as number) >= least && (value as number) <= most;
  const range = bits === 64 ? (isUnsigned ? ' from 0 on' : '') : ` from ${least} to ${most}`;
  return checked({
    name: isInt ? 'Int' : `an integer${range}`,
    form: 'int',
    isChoosy: bits < 32 || isUnsigned,
    cost: (value) => (!fits(value) ? noFit : isInt ? 0 : bits < 32 ? 1.2 : 1),
    test: (name) => `${isInt32(name)} && ${name} >= ${least} && ${name} <= ${most}`,
    write: (value) => (typeof value === 'bigint' ? wide.write(value) : putInteger(value)),
  });
}

export function enumParameter({ name, values, from = Infinity }: Of<'enum'>): Parameter {
  const qtName = /^Qt::(\w+)$/.exec(name)?.[1];
  // A value with bit 31 set comes out of JavaScript's `|` as a negative number.
  const known = values && new Set(values.map((value) => value | 0));
  const fits = (value: unknown): boolean =>
    Number.isInteger(value) &&
    Math.abs(value as number) < 2 ** 32 &&
    (!known || known.has((value as number) | 0) || (value as number) >= from);
  const keys = (argument: string): string =>
    [...known!].map((value) => `${argument} === ${value}`).join(' || ');
  return checked(
    {
      name: name.replaceAll('::', '.'),
      form: 'int',
      isChoosy: true,
      cost(value) {
        if (!fits(value)) return noFit;
        trial.enums += ` ${name}`;
        if (!qtName) return known ? -0.5 : 1.5;
        return 1.5 - evidenceWeight * evidenceFor(qtName, value as number);
      },
      test: (argument) => (known ? `(${keys(argument) || 'false'})` : isInt32(argument)),
      write: putInteger,
    },
    fits,
  );
}
