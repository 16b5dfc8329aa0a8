/**
 * Unions of different types.
 *
 * @module
 */
import ts from 'typescript';
import { cppIdentity, type Type } from '../model/api';
import { capitalise } from '../model/capitalise';
import { type Context, pastBudget } from './context';
import { isClass } from './hierarchy';
import { nameOfType, typeArgumentsOf } from './type-names';
import { has, mapPrimitives, mapSingle } from './types';
import { constantsOf } from './values';

const { TypeFlags } = ts;

/** A variant takes long to compile past this many structs, which only a package is held to. */
const maxPackageObjects = 16;

/** In the order in which they stand in a variant, before all else. */
const primitives = [
  TypeFlags.StringLike,
  TypeFlags.NumberLike,
  TypeFlags.BooleanLike,
  TypeFlags.BigIntLike,
];

/** Of several functions, one that need not return a promise. */
export function plainestFunction(parts: readonly ts.Type[]): ts.Type | undefined {
  if (parts.length < 2 || !parts.every((part) => part.getCallSignatures().length === 1))
    return undefined;
  return parts.find((part) => !part.getCallSignatures()[0].getReturnType().getProperty('then'));
}

/**
 * The compiler orders a union by when it first met each part, which any edit may change. This
 * goes by where each is declared, with JavaScript's own types first.
 */
function sortKey(context: Context, type: ts.Type, depth = 0): string {
  const primitive = primitives.findIndex((flags) => has(type, flags));
  if (primitive >= 0 && !has(type, TypeFlags.EnumLike)) return `0${primitive}`;
  const parts = type.isUnionOrIntersection() ? type.types : typeArgumentsOf(context, type);
  const rest = depth < 3 ? parts.map((part) => sortKey(context, part, depth + 1)).join() : '';
  const symbol = type.getSymbol();
  const node = symbol?.declarations?.[0];
  if (!node) return type.isIntersection() ? rest : `1[ ${rest}`;
  if (context.isPlatformNode(node)) return `1${symbol.name.replace(/^Readonly/, '')} ${rest}`;
  return `2${node.getSourceFile().fileName} ${String(node.pos).padStart(9, '0')} ${rest}`;
}

/** The name of the alias in whose union the type is written. */
function writtenIn(type: ts.Type): string | undefined {
  const literal = (type.isIntersection() ? type.types.at(-1)! : type).getSymbol()
    ?.declarations?.[0];
  const around = ts.findAncestor(
    literal?.parent,
    (node) =>
      !ts.isUnionTypeNode(node) &&
      !ts.isIntersectionTypeNode(node) &&
      !ts.isParenthesizedTypeNode(node),
  );
  return around && ts.isTypeAliasDeclaration(around) ? around.name.text : undefined;
}

/** What each part adds to the union's name: the value that tells it from the others, or a number. */
function suffixesOf(context: Context, parts: ts.Type[]): Map<ts.Type, string> {
  const { checker } = context;
  const isRecord = (part: ts.Type): boolean =>
    !context.isPlatform(part.getSymbol()) &&
    !checker.isTupleType(part) &&
    part.getProperties().length > 0;
  const records = parts.filter(isRecord);
  function label(part: ts.Type, name: string): string | undefined {
    const member = part.getProperty(name);
    const type = member && checker.getTypeOfSymbol(member);
    const [value] = (type && constantsOf(context, type)) ?? [];
    if (value === undefined) return undefined;
    if (typeof value === 'boolean') return (value ? '' : 'Not') + capitalise(name);
    return capitalise(
      type!.flags & TypeFlags.EnumLiteral ? type!.symbol.name : String(value) || 'empty',
    );
  }
  for (const { name } of records[0]?.getProperties() ?? []) {
    const labels = records.map((part) => label(part, name));
    if (labels.every((text) => text !== undefined) && new Set(labels).size === records.length)
      return new Map(records.map((part, i) => [part, labels[i]]));
  }
  return new Map(records.map((part, i) => [part, records.length > 1 ? String(i + 1) : 'Object']));
}

/** `Time<true> | Time<false>` is one class, and JavaScript cannot tell two functions apart. */
function merged(context: Context, objects: ts.Type[]): { parts: ts.Type[]; functions?: ts.Type } {
  const classes = objects.filter((part) => isClass(context, part));
  const generic = (part: ts.Type): ts.Type =>
    classes.some((other) => other !== part && other.symbol === part.symbol)
      ? (part as ts.TypeReference).target
      : part;
  const functions = objects.filter((part) => part.getCallSignatures().length > 0);
  const parts = [
    ...new Set(objects.map((part) => (classes.includes(part) ? generic(part) : part))),
  ];
  if (functions.length < 2) return { parts };
  const count = (part: ts.Type): number => part.getCallSignatures()[0].parameters.length;
  const kept =
    functions.every((part) => count(part) === count(functions[0])) && plainestFunction(functions);
  return {
    parts: parts.filter((part) => part === kept || !functions.includes(part)),
    functions: kept ? undefined : functions[0],
  };
}

function mapObjects(context: Context, whole: ts.Type, objects: ts.Type[], hint: string): Type[] {
  const { parts, functions } = merged(context, objects);
  if (parts.length > maxPackageObjects && context.isForeign(context.site.node))
    return [context.refer(whole, `it is a union of more than ${maxPackageObjects} objects`)];
  if (parts.length > 1 && context.isFrugal) return [context.refer(whole, pastBudget)];
  const suffixes = suffixesOf(context, parts);
  const name = whole.aliasSymbol && nameOfType(context, whole);
  const mapped = parts.map((part) =>
    part.getProperty('qtnode.QObject')
      ? ({ kind: 'qobject' } as const)
      : mapSingle(context, part, (name ?? writtenIn(part) ?? hint) + (suffixes.get(part) ?? '')),
  );
  if (functions) mapped.push(context.refer(functions, 'it is one of several functions'));
  return mapped;
}

/** The parts that are of one primitive type, or of one enum. */
function mapFamily(context: Context, family: ts.Type[]): Type[] {
  const [only, ...others] = family.flatMap((part) => constantsOf(context, part) ?? []);
  if (typeof only === 'boolean' && others.length === 0) return [{ kind: 'boolean', only }];
  const whole = mapPrimitives(context, family);
  return whole ? [whole] : family.map((part) => mapPrimitives(context, [part])!);
}

/** `parts` are those of `whole`, without null and undefined. */
export function mapUnion(context: Context, whole: ts.Type, parts: ts.Type[], hint: string): Type {
  const keys = new Map(parts.map((part) => [part, sortKey(context, part)]));
  const sorted = parts.toSorted(
    (a, b) => Number(keys.get(a)! > keys.get(b)!) - Number(keys.get(a)! < keys.get(b)!),
  );
  const families = new Map<unknown, ts.Type[]>();
  const objects: ts.Type[] = [];
  for (const part of sorted) {
    const family = has(part, TypeFlags.EnumLike)
      ? context.checker.getBaseTypeOfLiteralType(part)
      : primitives.find((flags) => has(part, flags));
    if (family) families.set(family, [...(families.get(family) ?? []), part]);
    else objects.push(part);
  }
  const all = [
    ...[...families.values()].flatMap((family) => mapFamily(context, family)),
    ...mapObjects(context, whole, objects, hint),
  ];
  if (all.some(({ kind }) => kind === 'any')) return { kind: 'any' };

  const groups = new Map<string, Map<string, Type>>();
  for (const type of all) {
    const identity = cppIdentity(context.api, type);
    groups.set(identity, (groups.get(identity) ?? new Map()).set(JSON.stringify(type), type));
  }
  const of = [...groups.values()]
    .map((group) => [...group.values()])
    .map((alike): Type => (alike.length > 1 ? { kind: 'alike', of: alike } : alike[0]));
  return of.length > 1 ? { kind: 'union', of } : of[0];
}
