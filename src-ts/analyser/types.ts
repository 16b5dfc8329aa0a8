/**
 * Maps the compiler's types to those of the API model. Each has a mapping: what is not copied
 * crosses by reference.
 *
 * @module
 */
import ts from 'typescript';
import { exportedQtType } from '../../adapter/qt-types';
import type { Type } from '../model/api';
import { isBound, variantClassOf } from './bound-classes';
import { classType, refinedClassType } from './classes';
import { type Context, pastBudget, referenceTo } from './context';
import { keyedRecord, mapKeys } from './dictionaries';
import { isClass, modelBaseOf } from './hierarchy';
import { mapPlatformType } from './platform-types';
import { functionType } from './signatures';
import { mapUnion } from './unions';
import { enumType, isReachable, structType } from './values';

const { TypeFlags } = ts;

/** How deep and how many the types of one member may be, without those that have a declaration. */
const maxDepth = 24;
const maxSteps = 400;

export function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function has(type: ts.Type, flags: ts.TypeFlags): boolean {
  return (type.isIntersection() ? type.types : [type]).some((part) => part.flags & flags);
}

export function isOpaque(type: ts.Type): boolean {
  return partsOf(type).some((part) => part.getProperty('qtnode.Opaque'));
}

/** A type parameter stands for its constraint. */
export function resolved(context: Context, type: ts.Type): ts.Type {
  const { checker } = context;
  if (type.flags & TypeFlags.Index) context.agenda.beyondBasics();
  else if (type.isIntersection() && has(type, TypeFlags.InstantiableNonPrimitive)) {
    const bound = checker.getBaseConstraintOfType(type);
    return bound && !(bound.flags & (TypeFlags.Object | TypeFlags.Intersection)) ? bound : type;
  } else if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return type;
  return checker.getBaseConstraintOfType(type) ?? checker.getUnknownType();
}

/** Whether the type says nothing of a value but that it is there, as `{}` does. */
function isUnbounded(context: Context, type: ts.Type): boolean {
  if (type.flags & (TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive | TypeFlags.Never))
    return true;
  const isNominal = (part: ts.Type): boolean =>
    !!(
      (part as ts.ObjectType).objectFlags &
      (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference)
    );
  const parts = type.isIntersection() ? type.types : [type];
  const objectLike = TypeFlags.Object | TypeFlags.NonPrimitive | TypeFlags.InstantiableNonPrimitive;
  return (
    parts.every((part) => part.flags & objectLike && !isNominal(part)) &&
    type.getProperties().length === 0 &&
    context.checker.getIndexInfosOfType(type).length === 0 &&
    type.getCallSignatures().length + type.getConstructSignatures().length === 0
  );
}

export function mapPrimitives(context: Context, parts: readonly ts.Type[]): Type | undefined {
  const all = (flags: ts.TypeFlags): boolean => parts.every((part) => has(part, flags));
  if (all(TypeFlags.EnumLike)) {
    const enums = new Set(parts.map((part) => context.checker.getBaseTypeOfLiteralType(part)));
    const mapped = enums.size === 1 && enumType(context, [...enums][0]);
    if (mapped) return mapped;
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

/** Says that a value crosses as its base alone, if the user has declared more of it. */
function warnOfRest(context: Context, type: ts.Type, base: ts.Type, advice: string): void {
  const isBrand = (member: ts.Symbol): boolean => /^(__|\d+$)|brand/i.test(member.name);
  const rest = type
    .getProperties()
    .filter((member) => !base.getProperty(member.name) && isReachable(context, member))
    .filter((member) => !isBrand(member));
  const { node, label } = context.site;
  if (rest.length === 0 || context.isForeign(node)) return;
  const [whole, part] = [type, base].map((other) => context.checker.typeToString(other));
  const names = rest.map(({ name }) => name).join(', ');
  context.report(
    'warning',
    node,
    `${label}: '${whole}' crosses as '${part}', without ${names}. ${advice}`,
  );
}

function mapModel(context: Context, type: ts.Type, model: ts.Type, hint: string): Type {
  if (model !== type) {
    context.agenda.beyondBasics();
    warnOfRest(
      context,
      type,
      model,
      'Hold the model in a field of your class, rather than extend it',
    );
  }
  const [row] = context.checker.getTypeArguments(model as ts.TypeReference);
  return { kind: 'model', of: [mapType(context, row, `${hint}Row`)] };
}

function mapTuple(context: Context, type: ts.TupleTypeReference, hint: string): Type {
  if (type.target.combinedFlags & ts.ElementFlags.Variable)
    return context.referLate(type, 'its length is not fixed');
  const items = context.checker.getTypeArguments(type);
  return { kind: 'tuple', of: items.map((item, i) => mapType(context, item, `${hint}${i + 1}`)) };
}

function mapObject(context: Context, type: ts.Type, hint: string): Type {
  const { checker } = context;
  if (checker.isTupleType(type)) return mapTuple(context, type as ts.TupleTypeReference, hint);
  if (isBound(type)) return context.referLate(type, 'it is of a bound C++ class');
  if (context.exports.has(type)) return classType(context, type);
  if (type.isIntersection()) {
    const base = type.types.find((part) => isClass(context, part) || checker.isArrayType(part));
    if (base && isClass(context, base)) return refinedClassType(context, type, base, hint);
    if (base) warnOfRest(context, type, base, 'Use Opaque<T> from qtnode to pass it by reference');
    if (base) return mapType(context, base, hint);
  }
  const name = context.runtimeNameOf(type);
  if (exportedQtType(name)) return { kind: 'qtvalue', name: name! };
  const model = modelBaseOf(context, type);
  if (model) return mapModel(context, type, model, hint);
  if (isClass(context, type)) return classType(context, type);
  const platform = mapPlatformType(context, type, hint);
  if (platform) return platform;

  if (type.getConstructSignatures().length > 0)
    return context.referLate(type, 'it is a constructor');
  const [call, ...overloads] = type.getCallSignatures();
  if (overloads.length > 0) return context.referLate(type, 'it is a function with overloads');
  if (call && context.isFrugal) return context.refer(type, pastBudget);
  if (call) return functionType(context, call, hint);
  const item = type.getStringIndexType();
  if (item) return { kind: 'record', of: [mapType(context, item, hint)] };
  const numbered = type.getNumberIndexType();
  if (!numbered) return keyedRecord(context, type, hint) ?? structType(context, type, hint);
  if (type.getProperties().length > 0)
    return context.referLate(type, 'it has both numbers and names as keys');
  context.agenda.beyondBasics();
  const keys = mapKeys(context, checker.getIndexInfosOfType(type)[0].keyType) || { kind: 'number' };
  return { kind: 'record', keys, of: [mapType(context, numbered, hint)] };
}

/** Maps a type that is no union. */
export function mapSingle(context: Context, type: ts.Type, hint: string): Type {
  const { open } = context;
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection)))
    return context.referLate(type, 'Qt has nothing like it');
  // C++ has no alias that contains itself, and a QVariant holds such data to any depth.
  if (open.has(type)) return (context.agenda.beyondBasics(), { kind: 'any' });
  if (open.size >= maxDepth || ++context.steps > maxSteps)
    return context.refer(type, 'it nests too deep');
  open.add(type);
  try {
    return mapObject(context, type, hint);
  } finally {
    open.delete(type);
  }
}

function mapPresent(context: Context, whole: ts.Type, parts: ts.Type[], hint: string): Type {
  if (parts.some(isOpaque)) return referenceTo('opaque', parts);
  const primitive = mapPrimitives(context, parts);
  if (primitive) return primitive;
  if (parts.every((part) => part.getProperty('qtnode.QObject'))) return { kind: 'qobject' };
  if (parts.length === 1) return mapSingle(context, parts[0], hint);
  context.agenda.beyondBasics(true);
  if (parts.some((part) => context.open.has(part))) return { kind: 'any' };
  return mapUnion(context, whole, parts, hint);
}

/** `hint` names any struct that has no name of its own. */
export function mapType(context: Context, type: ts.Type, hint: string): Type {
  const parts = [...new Set(partsOf(type).flatMap((part) => partsOf(resolved(context, part))))];
  const others = parts.filter((part) => !(part.flags & (TypeFlags.Null | TypeFlags.VoidLike)));
  if (others.length === 0 || parts.some((part) => isUnbounded(context, part)))
    return { kind: 'any' };

  const held = others.length === 1 && variantClassOf(others[0]);
  if (held) return { kind: 'any', bound: { ...held, mayBeAbsent: parts.length > 1 } };

  let mapped = mapPresent(context, type, others, hint);
  if (mapped.kind === 'any') return mapped;
  const isConstraint = partsOf(type).some((part) => has(part, TypeFlags.InstantiableNonPrimitive));
  if (
    isConstraint &&
    mapped.kind === 'named' &&
    context.api.declarations[mapped.key].kind === 'struct'
  )
    mapped = { ...mapped, open: true };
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
  if (type.kind === 'any' && type.bound)
    return { ...type, bound: { ...type.bound, mayBeAbsent: true } };
  const allows = type.kind === 'any' || (type.kind === 'optional' && !type.absent);
  return allows ? type : { kind: 'optional', of: [type] };
}
