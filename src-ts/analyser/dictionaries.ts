/**
 * The keys of maps and records.
 *
 * @module
 */
import ts from 'typescript';
import type { Type } from '../model/api';
import type { Context } from './context';
import { has, mapPrimitives, mapType, partsOf, resolved } from './types';

const textual = ts.TypeFlags.StringLike | ts.TypeFlags.Any | ts.TypeFlags.Unknown;

/** The type of numbers as keys. Undefined for strings, and false for anything else. */
export function mapKeys(context: Context, type: ts.Type): Type | undefined | false {
  const keys = partsOf(resolved(context, type));
  if (keys.every((key) => has(key, textual))) return undefined;
  context.agenda.beyondBasics();
  return keys.every((key) => has(key, ts.TypeFlags.NumberLike)) && mapPrimitives(context, keys)!;
}

/** The compiler offers the key that a mapped type has made a property of only in this way. */
function keyOf(property: ts.Symbol): ts.Type | undefined {
  return (property as { links?: { nameType?: ts.Type } }).links?.nameType;
}

/** `Record<Level, T>` has a property for each member of the enum. Undefined for any other type. */
export function keyedRecord(context: Context, type: ts.Type, hint: string): Type | undefined {
  if (!((type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped)) return undefined;
  const properties = type.getProperties();
  const keys = properties.map(keyOf);
  if (!keys.every((key) => key?.isNumberLiteral() === true)) return undefined;
  const items = new Set(properties.map((property) => context.checker.getTypeOfSymbol(property)));
  if (items.size !== 1) return undefined;
  const numbers = keys as ts.NumberLiteralType[];
  const isOptional = (i: number): boolean => !!(properties[i].flags & ts.SymbolFlags.Optional);
  const item = mapType(context, [...items][0], hint);
  return {
    kind: 'record',
    keys: mapPrimitives(context, numbers),
    // A key that is left out is not in the map.
    of: [isOptional(0) && item.kind === 'optional' && !item.absent ? item.of[0] : item],
    required: numbers.filter((_, i) => !isOptional(i)).map(({ value }) => value),
  };
}
