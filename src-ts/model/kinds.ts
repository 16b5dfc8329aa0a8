/**
 * Every kind of type that crosses, with what the analyser and the emitters must know of it.
 * CONTRIBUTING.md says how to add one.
 *
 * @module
 */
import { exportedQtType } from '../../adapter/qt-types';
import type { Type } from '../../adapter/schema';
import type { Element } from '../../adapter/wire';

/** Spells the parts of a type in C++. */
export interface Speller {
  /** A part that a container keeps elsewhere. */
  part(type: Type): string;
  /** One that it holds in place. */
  inPlace(type: Type): string;
  /** An argument, and a result. */
  borrowed(type: Type): string;
  owned(type: Type, isInPlace: boolean): string;
  /** A generated type. */
  named(key: number): string;
  /** A pointer to a wrapper of this class. */
  instance(name: string): string;
  isPointer(type: Type): boolean;
}

export interface Kind<T extends Type = Type> {
  cpp: string | ((type: T, spell: Speller) => string);
  /** Its type in the meta-object, if that is another. */
  meta?: 'QVariant' | 'QVariantList' | 'QVariantMap';
  /** The names of JavaScript's and Node's types that map to it in the first pass, and in the second. */
  basic?: string[];
  late?: string[];
  /** Whether it is an array in QML. */
  isArray?: boolean;
  /** Whether QML can edit a part of such a value. */
  hasParts?: boolean;
  /** Whether QML has a `list<T>` of it, and whether Qt's default is then no value of the type. */
  isListItem?: boolean;
  lacksDefault?: boolean;
  /** Whether QML passes such a value whole only as a QJSValue. */
  needsScriptValue?: boolean;
}

/** The others describe C++ types, and never stand in a module. */
type KindName = Exclude<Type['kind'], 'bound' | 'enclosing' | 'struct' | 'enum'>;

/** Each typed array by its name, with the Element and the C++ type of its items. */
export const typedArrays: Record<string, [keyof typeof Element, string]> = {
  Int8Array: ['Int8', 'qint8'],
  Uint8ClampedArray: ['Uint8', 'quint8'],
  Int16Array: ['Int16', 'qint16'],
  Uint16Array: ['Uint16', 'quint16'],
  Int32Array: ['Int32', 'int'],
  Uint32Array: ['Uint32', 'quint32'],
  Float32Array: ['Float32', 'float'],
  BigInt64Array: ['BigInt64', 'qint64'],
  BigUint64Array: ['BigUint64', 'quint64'],
};

const array = { meta: 'QVariantList', isArray: true, hasParts: true } as const;

const list = {
  ...array,
  cpp: ({ of }: { of: [Type] }, spell: Speller) => `QList<${spell.part(of[0])}>`,
};

const dictionary = {
  meta: 'QVariantMap',
  hasParts: true,
  cpp: ({ of, keys }: { of: [Type]; keys?: Type }, spell: Speller) =>
    `QMap<${keys ? spell.part(keys) : 'QString'}, ${spell.part(of[0])}>`,
} as const;

const future = {
  meta: 'QVariant',
  cpp: ({ of }: { of: [Type] }, spell: Speller) => `QFuture<${spell.owned(of[0], true)}>`,
} as const;

const kinds: { [Name in KindName]: Kind<Type & { kind: Name }> } = {
  void: { cpp: 'void' },
  nothing: { cpp: 'std::monostate', meta: 'QVariant' },
  boolean: { cpp: 'bool', isListItem: true },
  number: { cpp: 'double', isListItem: true },
  int: { cpp: 'int', isListItem: true },
  // Qt 6.4's qmllint does not know qint64.
  bigint: { cpp: 'qint64', meta: 'QVariant' },
  string: { cpp: 'QString', isListItem: true },
  literal: {
    cpp: ({ values }) => (typeof values[0] === 'string' ? 'QString' : 'double'),
    isListItem: true,
  },
  date: { cpp: 'QDateTime', basic: ['Date'], isListItem: true },
  url: { cpp: 'QUrl', basic: ['URL'], isListItem: true, lacksDefault: true },
  regexp: { cpp: 'QRegularExpression', meta: 'QVariant', late: ['RegExp'], needsScriptValue: true },
  bytes: { cpp: 'QByteArray', basic: ['Uint8Array'] },
  buffer: { cpp: 'QByteArray', basic: ['Buffer'] },
  arraybuffer: { cpp: 'QByteArray', late: ['ArrayBuffer'] },
  doubles: { ...array, cpp: 'QList<double>', basic: ['Float64Array'] },
  numbers: {
    ...array,
    cpp: ({ name }) => `QList<${typedArrays[name][1]}>`,
    late: Object.keys(typedArrays),
  },
  error: {
    cpp: 'qtnode::Error',
    meta: 'QVariant',
    basic: ['Error', 'TypeError', 'RangeError', 'ErrnoException'],
  },
  qtvalue: { cpp: ({ name }) => exportedQtType(name)!.cpp },
  list: { ...list, basic: ['Array', 'ReadonlyArray'] },
  set: { ...list, basic: ['Set', 'ReadonlySet'] },
  iterable: { ...list, late: ['Iterable'] },
  iterator: {
    ...list,
    late: ['Iterator', 'IterableIterator', 'Generator', 'IteratorObject'].concat(
      ['Array', 'Map', 'Set', 'String', 'RegExpString'].map((name) => `${name}Iterator`),
    ),
  },
  tuple: { ...array, cpp: ({ of }, spell) => `std::tuple<${of.map(spell.inPlace).join(', ')}>` },
  record: dictionary,
  map: { ...dictionary, basic: ['Map', 'ReadonlyMap'] },
  promise: { ...future, basic: ['Promise', 'PromiseLike'] },
  stream: {
    ...future,
    basic: ['AsyncIterable', 'AsyncIterableIterator', 'AsyncIterator', 'AsyncGenerator'],
  },
  optional: {
    meta: 'QVariant',
    cpp: ({ of: [inner] }, spell) =>
      spell.isPointer(inner) ? spell.part(inner) : `std::optional<${spell.inPlace(inner)}>`,
  },
  union: {
    meta: 'QVariant',
    cpp: ({ of }, spell) => `std::variant<${of.map(spell.inPlace).join(', ')}>`,
  },
  alike: { meta: 'QVariant', cpp: ({ of }, spell) => spell.inPlace(of[0]) },
  function: {
    meta: 'QVariant',
    needsScriptValue: true,
    cpp: ({ of: [result, ...parameters], inCpp }, spell) =>
      `std::function<${spell.owned(result, false)}(${parameters.slice(0, inCpp).map(spell.borrowed).join(', ')})>`,
  },
  named: { cpp: ({ key }, spell) => spell.named(key) },
  model: { cpp: (_, spell) => spell.instance('qtnode::ItemModel') },
  qobject: { cpp: 'QObject *' },
  any: { cpp: 'QVariant', hasParts: true },
  opaque: { cpp: 'qtnode::Object', meta: 'QVariant' },
  reference: { cpp: 'qtnode::Object', meta: 'QVariant' },
};

export function kindOf({ kind }: Type): Kind {
  if (!(kind in kinds)) throw new Error(`a module cannot have a type of the kind ${kind}`);
  return kinds[kind as KindName] as Kind;
}

const byPlatformName = new Map(
  Object.entries(kinds).flatMap(([kind, { basic = [], late = [] }]) =>
    [...basic, ...late].map(
      (name) => [name, { kind: kind as KindName, isLate: late.includes(name) }] as const,
    ),
  ),
);

/** The kind of one of JavaScript's or Node's own types. */
export function platformKind(name: string): { kind: KindName; isLate: boolean } | undefined {
  return byPlatformName.get(name);
}

export function spellInCpp(type: Type, spell: Speller): string {
  const { cpp } = kindOf(type);
  return typeof cpp === 'string' ? cpp : cpp(type, spell);
}
