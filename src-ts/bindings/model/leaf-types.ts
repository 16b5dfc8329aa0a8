/**
 * The C++ types that have no parts, and become one of JavaScript's own.
 *
 * @module
 */
import type { ParameterType } from '../../../adapter/bindings/description';
import type { CppType } from '../headers/cpp-type';
import type { Crossing } from './model';

/** These classes are not bound, as their values are converted. */
export const convertedClasses: Record<string, string> = {
  ...Object.fromEntries(
    [
      'QString',
      'QStringView',
      'QAnyStringView',
      'QLatin1String',
      'QLatin1StringView',
      'QChar',
      'QLatin1Char',
    ].map((name) => [name, 'a string']),
  ),
  QByteArray: 'a Buffer',
  QByteArrayView: 'a Buffer',
  QVariant: 'any value',
};

export function crossing(
  kind: string,
  storage: string,
  check: ParameterType,
  type: string,
  more: Partial<Crossing> = {},
): Crossing {
  const returned = more.returned ?? type;
  return {
    kind,
    storage,
    check,
    flags: [],
    toDeclared: '$',
    toStorage: '$',
    given: type,
    returned,
    plain: returned,
    ...more,
  };
}

const text = (
  toDeclared: string,
  toStorage: string,
  kind: 'string' | 'char' = 'string',
): Crossing => crossing('String', 'QString', { kind }, 'string', { toDeclared, toStorage });
const bytes = (toDeclared: string, toStorage: string): Crossing =>
  crossing('Bytes', 'QByteArray', { kind: 'bytes' }, 'Uint8Array | string', {
    returned: 'Buffer',
    toDeclared,
    toStorage,
  });
const utf8 = (toDeclared: string, toStorage: string): Crossing =>
  crossing('StdString', 'std::string', { kind: 'string' }, 'string', { toDeclared, toStorage });
const latin1 = text('QLatin1String($.toLatin1())', 'QString($)');

const leaves: Record<string, Crossing | undefined> = {
  bool: crossing('Bool', 'bool', { kind: 'boolean' }, 'boolean'),
  double: crossing('Real', 'double', { kind: 'number' }, 'number'),
  float: crossing('Real', 'float', { kind: 'number', isFloat: true }, 'number'),
  char: text('$.at(0).toLatin1()', 'QString(QLatin1Char($))', 'char'),
  QString: text('$', '$'),
  QStringView: text('QStringView($)', '($).toString()'),
  QAnyStringView: text('QAnyStringView($)', '($).toString()'),
  QLatin1String: latin1,
  QLatin1StringView: latin1,
  QChar: text('$.at(0)', 'QString($)', 'char'),
  QByteArray: bytes('$', '$'),
  QByteArrayView: bytes('QByteArrayView($)', '($).toByteArray()'),
  QVariant: crossing('Variant', 'QVariant', { kind: 'any' }, 'unknown', { returned: 'any' }),
  'std::basic_string': utf8('$', '$'),
  'std::basic_string_view': utf8('std::string_view($)', 'std::string($)'),
};

export const cString = crossing('StdString', 'std::string', { kind: 'string' }, 'string', {
  toDeclared: '$.c_str()',
  toStorage: 'QByteArray($).toStdString()',
});

/** Whether it points into a string, and so cannot be kept or returned by a script. */
export function isView({ toDeclared }: Crossing): boolean {
  return /View\(|_view\(|Latin1String|c_str/.test(toDeclared);
}

const integerBits: Record<string, number | undefined> = {
  'signed char': 8,
  'unsigned char': 8,
  short: 16,
  'unsigned short': 16,
  char16_t: 16,
  int: 32,
  'unsigned int': 32,
  char32_t: 32,
  long: 64,
  'unsigned long': 64,
  'long long': 64,
  'unsigned long long': 64,
};

/** 64 bits wide, but a number, since it counts things or names them. */
const countingAlias =
  /^(qsizetype|size_t|size_type|ssize_t|ptrdiff_t|qptrdiff|qu?intptr|u?intptr_t)$/;

function integer({ name, aliases }: CppType, bits: number): Crossing {
  const isUnsigned = /^(unsigned|char)/.test(name) || undefined;
  const isBig = bits === 64 && !aliases.some((alias) => countingAlias.test(alias));
  return crossing(
    isBig ? 'BigInt' : 'Int',
    name,
    { kind: 'int', bits, isUnsigned },
    isBig ? 'bigint | number' : 'number',
    {
      returned: isBig ? 'bigint' : 'number',
      flags: isUnsigned ? ['Unsigned'] : [],
    },
  );
}

export function leafCrossing(type: CppType): Crossing | undefined {
  const bits = integerBits[type.name];
  if (bits) return integer(type, bits);
  if (type.name === 'std::chrono::duration' && integerBits[type.args[0].name])
    return crossing('Int', 'qint64', { kind: 'int', bits: 64 }, 'number', {
      toDeclared: `${type.spelling}($)`,
      toStorage: '($).count()',
    });
  if (type.name === 'std::filesystem::path')
    return text(
      'std::filesystem::path($.toStdU16String())',
      'QString::fromStdU16String(($).u16string())',
    );
  if (type.name === 'QUrlTwoFlags')
    return crossing('Int', 'int', { kind: 'enum', name: type.args[0].name }, 'number', {
      toDeclared: `${type.spelling}(QFlag($))`,
      toStorage: 'int($)',
    });
  if (type.name.startsWith('std::') && type.args[0]?.name !== 'char') return undefined;
  return Object.hasOwn(leaves, type.name) ? leaves[type.name] : undefined;
}
