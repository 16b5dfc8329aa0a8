import ts from 'typescript';
import { capitalise } from '../model/capitalise';
import type { Context } from './context';

/** How deep the type arguments of one instantiation may nest. */
export const maxNesting = 4;

export function typeArgumentsOf(context: Context, type: ts.Type): readonly ts.Type[] {
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  if (!(type.flags & ts.TypeFlags.Object) || !isReference) return [];
  const { target } = type as ts.TypeReference;
  return context.checker
    .getTypeArguments(type as ts.TypeReference)
    .slice(0, target.typeParameters?.length ?? 0);
}

/**
 * `Box<any>` and `Box<T>` are the generic type itself. So is a package's `Store<string, T>`, since
 * each generic method there would otherwise bring its own copy of every type that it mentions.
 */
export function normalised(context: Context, type: ts.Type): ts.Type {
  const args = typeArgumentsOf(context, type);
  if (args.length === 0) return type;
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter;
  const isOpen =
    args.every((argument) => argument.flags & open) ||
    (isFromPackage(context, type) && args.some((argument) => argument.isTypeParameter()));
  return isOpen ? (type as ts.TypeReference).target : type;
}

export function isFromPackage(context: Context, type: ts.Type): boolean {
  const node = type.getSymbol()?.declarations?.[0];
  return node !== undefined && context.isForeign(node);
}

/** The type's own name, followed by those of its type arguments: `Page<User>` is `PageUser`. */
export function nameOfType(context: Context, type: ts.Type, depth = 0): string | undefined {
  if (depth > maxNesting) return undefined;
  const exported = context.exports.get(type);
  if (exported) return exported.name;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  const args = type.aliasSymbol ? (type.aliasTypeArguments ?? []) : typeArgumentsOf(context, type);
  const suffix = args
    .filter((argument) => !argument.isTypeParameter())
    .map((argument) => capitalise(nameOfType(context, argument, depth + 1) ?? ''))
    .join('');
  if (!symbol) {
    if (depth === 0) return undefined;
    const isCompound =
      type.flags & ts.TypeFlags.StructuredType && !(type.flags & ts.TypeFlags.Boolean);
    // Printing a large type takes long.
    if (isCompound) return suffix;
    return /^"?(\w+)"?$/.exec(context.checker.typeToString(type))?.[1] ?? suffix;
  }
  const declared = symbol.declarations?.map(ts.getNameOfDeclaration)[0]?.getText();
  const name =
    context.exports.get(symbol)?.name ?? (symbol.name === 'default' ? declared : symbol.name);
  return !name || /^__(type|object|class|function)$/.test(name) ? undefined : name + suffix;
}
