import ts from 'typescript';
import type { Context } from './context';
import { nameOfType, typeArgumentsOf } from './type-names';

/** A class, or an interface whose constructor the entry module exports. */
export function isClass(context: Context, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  const isInstance =
    (type as ts.ObjectType).objectFlags &
    (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
  if (!symbol || !isInstance) return false;
  if (context.exports.get(symbol)?.value) return true;
  return !!(symbol.flags & ts.SymbolFlags.Class) && !context.isPlatform(symbol);
}

export function basesOf(context: Context, type: ts.Type): ts.Type[] {
  if (type.isIntersection()) return type.types;
  const declared = (type as ts.TypeReference).target ?? type;
  return declared.isClassOrInterface() ? context.checker.getBaseTypes(declared) : [];
}

/** The model that the type is or extends. */
export function modelBaseOf(context: Context, type: ts.Type): ts.Type | undefined {
  if (context.runtimeNameOf(type)?.endsWith('Model')) return type;
  return basesOf(context, type)
    .map((base) => modelBaseOf(context, base))
    .find(Boolean);
}

/** Goes by name, so that the packages which imitate Node's EventEmitter count too. */
export function isEmitter(name: string | undefined): boolean {
  return name === 'EventEmitter' || name === 'TypedEmitter';
}

function canBeBase(context: Context, type: ts.Type): boolean {
  if (!isClass(context, type) || isEmitter(type.symbol.name)) return false;
  return !context.isIgnored(type.symbol) && nameOfType(context, type) !== undefined;
}

/** The nearest base that is wrapped. The members of those in between become the class's own. */
export function wrappedBase(
  context: Context,
  type: ts.Type,
  isInstantiation: boolean,
): ts.Type | undefined {
  for (const base of basesOf(context, type)) {
    const isGeneric = typeArgumentsOf(context, base).length > 0;
    // The compiler does not offer the base of an instantiation with its type arguments filled in.
    if (!(isInstantiation && isGeneric) && canBeBase(context, base)) return base;
    const further = wrappedBase(context, base, isInstantiation || isGeneric);
    if (further) return further;
  }
  return undefined;
}
