/**
 * Maps the compiler's types to those of the API model.
 *
 * @module
 */
import ts from 'typescript';
import type { Type } from '../model/api';
import { classType } from './classes';
import { type Context, MixedUnion, Unmapped } from './context';
import { isClass } from './hierarchy';
import { mapSignature } from './signatures';
import { enumType, structType } from './values';

const { TypeFlags } = ts;

const platformScalars = new Map<string, Type>([
  ['Date', { kind: 'date' }],
  ['URL', { kind: 'url' }],
  ['Uint8Array', { kind: 'bytes' }],
  ['Buffer', { kind: 'buffer' }],
  ['Float64Array', { kind: 'doubles' }],
  ...['Error', 'TypeError', 'RangeError', 'ErrnoException'].map((name): [string, Type] => [
    name,
    { kind: 'error' },
  ]),
]);

const platformContainers = new Map<string, 'list' | 'set' | 'promise' | 'stream'>([
  ['Array', 'list'],
  ['ReadonlyArray', 'list'],
  ['Set', 'set'],
  ['ReadonlySet', 'set'],
  ['Promise', 'promise'],
  ['PromiseLike', 'promise'],
  ['AsyncIterable', 'stream'],
  ['AsyncIterableIterator', 'stream'],
  ['AsyncIterator', 'stream'],
  ['AsyncGenerator', 'stream'],
]);

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function has(type: ts.Type, flags: ts.TypeFlags): boolean {
  return (type.isIntersection() ? type.types : [type]).some((part) => part.flags & flags);
}

export function isOpaque(type: ts.Type): boolean {
  return partsOf(type).some((part) => part.getProperty('qtnode.Opaque'));
}

/** A type parameter stands for its constraint. */
function resolved(context: Context, type: ts.Type): ts.Type {
  if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return type;
  return context.checker.getBaseConstraintOfType(type) ?? context.checker.getUnknownType();
}

function mapPrimitives(context: Context, parts: ts.Type[]): Type | undefined {
  const all = (flags: ts.TypeFlags): boolean => parts.every((part) => has(part, flags));
  if (all(TypeFlags.EnumLike)) {
    const enums = new Set(parts.map((part) => context.checker.getBaseTypeOfLiteralType(part)));
    if (enums.size === 1) return enumType(context, [...enums][0]);
  }
  if (all(TypeFlags.BooleanLike)) return { kind: 'boolean' };
  if (all(TypeFlags.BigIntLike)) return { kind: 'bigint' };
  if (
    parts.every((part) => part.isStringLiteral()) ||
    parts.every((part) => part.isNumberLiteral())
  )
    return { kind: 'literal', values: parts.map((part) => part.value) };
  if (parts.every((part) => part.getProperty('qtnode.Color')))
    return { kind: 'qtvalue', name: 'Color' };
  if (all(TypeFlags.StringLike)) return { kind: 'string' };
  if (!all(TypeFlags.NumberLike)) return undefined;
  return { kind: parts.every((part) => part.getProperty('qtnode.Int')) ? 'int' : 'number' };
}

function mapPlatformType(context: Context, type: ts.Type, hint: string): Type | undefined {
  const { name } = type.symbol;
  const args = context.checker.getTypeArguments(type as ts.TypeReference);
  const kind = platformContainers.get(name);
  if (kind === 'promise') return { kind, of: [mapResult(context, args[0], hint)] };
  if (kind) return { kind, of: [mapType(context, args[0], hint)] };
  if (name === 'Map' || name === 'ReadonlyMap') {
    const textual = TypeFlags.StringLike | TypeFlags.Any | TypeFlags.Unknown;
    const keys = partsOf(resolved(context, args[0]));
    if (!keys.every((key) => has(key, textual)))
      throw new Unmapped(type, 'its keys are not strings');
    return { kind: 'map', of: [mapType(context, args[1], hint)] };
  }
  const scalar = platformScalars.get(name);
  const isData = type.getProperties().every((member) => !(member.flags & ts.SymbolFlags.Method));
  if (!scalar && (!isData || type.symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Variable)))
    throw new Unmapped(type);
  return scalar;
}

function mapObject(context: Context, type: ts.Type, hint: string): Type {
  const { checker } = context;
  if (checker.isTupleType(type)) {
    if ((type as ts.TupleTypeReference).target.combinedFlags & ts.ElementFlags.Variable)
      throw new Unmapped(type, 'its length is not fixed');
    const items = checker.getTypeArguments(type as ts.TypeReference);
    return { kind: 'tuple', of: items.map((item, i) => mapType(context, item, `${hint}${i + 1}`)) };
  }
  if (type.isIntersection()) {
    const special = type.types.find((part) => isClass(context, part) || checker.isArrayType(part));
    if (special) return mapType(context, special, hint);
  }
  const name = context.runtimeNameOf(type);
  if (name === 'Point' || name === 'Size' || name === 'Rect') return { kind: 'qtvalue', name };
  if (name?.endsWith('Model')) {
    const [row] = checker.getTypeArguments(type as ts.TypeReference);
    return { kind: 'model', of: [mapType(context, row, `${hint}Row`)] };
  }
  if (isClass(context, type)) return classType(context, type);
  const isNominal = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
  const platform =
    isNominal && context.isPlatform(type.symbol) && mapPlatformType(context, type, hint);
  if (platform) return platform;

  if (type.getConstructSignatures().length > 0) throw new Unmapped(type, 'it is a constructor');
  const [call, ...overloads] = type.getCallSignatures();
  if (overloads.length > 0) throw new Unmapped(type, 'a function value cannot have overloads');
  if (call) {
    const { parameters, result } = mapSignature(context, call, hint, false);
    const of = [result, ...parameters.map((parameter) => parameter.type)];
    return parameters.at(-1)?.rest
      ? { kind: 'function', of, rest: true }
      : { kind: 'function', of };
  }
  const item = type.getStringIndexType();
  if (item) return { kind: 'record', of: [mapType(context, item, hint)] };
  if (type.getNumberIndexType()) throw new Unmapped(type, 'its keys are not strings');
  return structType(context, type, hint);
}

function mapPresent(context: Context, whole: ts.Type, parts: ts.Type[], hint: string): Type {
  if (parts.some(isOpaque)) return { kind: 'opaque' };
  const primitive = mapPrimitives(context, parts);
  if (primitive) return primitive;
  if (parts.every((part) => part.getProperty('qtnode.QObject'))) return { kind: 'qobject' };
  if (parts.length > 1) throw new MixedUnion(whole);
  const [type] = parts;
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) throw new Unmapped(type);
  if (context.open.has(type)) throw new Unmapped(type, 'only an interface can contain itself');
  context.open.add(type);
  try {
    return mapObject(context, type, hint);
  } finally {
    context.open.delete(type);
  }
}

/** `hint` names any struct that has no name of its own. Throws Unmapped. */
export function mapType(context: Context, type: ts.Type, hint: string): Type {
  const parts = [...new Set(partsOf(type).flatMap((part) => partsOf(resolved(context, part))))];
  const loose = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive | TypeFlags.Never;
  const present = parts.filter((part) => !(part.flags & (TypeFlags.Null | TypeFlags.VoidLike)));
  if (present.length === 0 || parts.some((part) => part.flags & loose)) return { kind: 'any' };

  let mapped = mapPresent(context, type, present, hint);
  if (parts.some((part) => part.flags & TypeFlags.Null))
    mapped = { kind: 'optional', of: [mapped], absent: 'null' };
  if (parts.some((part) => part.flags & TypeFlags.VoidLike))
    mapped = { kind: 'optional', of: [mapped] };
  return mapped;
}

export function mapResult(context: Context, type: ts.Type, hint: string): Type {
  // `void | Promise<void>` is how a callback says that it may be async.
  const isNothing = (part: ts.Type): boolean =>
    !!(part.flags & (TypeFlags.VoidLike | TypeFlags.Never));
  const parts = partsOf(type);
  const mayAwait = parts.length > 1 && parts.some((part) => part.flags & TypeFlags.Void);
  const awaited = (mayAwait && context.checker.getAwaitedType(type)) || type;
  return partsOf(awaited).every(isNothing) ? { kind: 'void' } : mapType(context, type, hint);
}

/** The type of something that may be left out. */
export function orUndefined(type: Type): Type {
  const allows = type.kind === 'any' || (type.kind === 'optional' && !type.absent);
  return allows ? type : { kind: 'optional', of: [type] };
}
