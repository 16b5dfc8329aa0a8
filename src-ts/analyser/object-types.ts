/**
 * Questions about a value that its type answers, and that decide whether it needs a barrier.
 *
 * @module
 */
import ts from 'typescript';
import { isBuiltin, symbolOf } from './callees';
import type { Context } from './context';

const primitive =
  ts.TypeFlags.StringLike |
  ts.TypeFlags.NumberLike |
  ts.TypeFlags.BigIntLike |
  ts.TypeFlags.BooleanLike |
  ts.TypeFlags.ESSymbolLike |
  ts.TypeFlags.VoidLike |
  ts.TypeFlags.Null;

function partsOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

function isPrimitive(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.some(isPrimitive) : !!(type.flags & primitive);
}

/** A namespace, an enum and a global such as `Math` are names, and may not be values at all. */
function isOnlyAName(context: Context, node: ts.Expression): boolean {
  if (ts.isMetaProperty(node) || node.kind === ts.SyntaxKind.SuperKeyword) return true;
  if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return false;
  const symbol = symbolOf(context, node);
  if (!symbol || symbol.flags & ts.SymbolFlags.Class) return false;
  if (symbol.flags & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Enum)) return true;
  return ts.isIdentifier(node) && !!symbol.declarations?.some((d) => isBuiltin(context, d));
}

/** A function counts only `withFunctions`. */
export function mayBeObject(context: Context, node: ts.Expression, withFunctions = true): boolean {
  const counts = (type: ts.Type): boolean =>
    !isPrimitive(type) && (withFunctions || type.getCallSignatures().length === 0);
  return (
    partsOf(context.checker.getTypeAtLocation(node)).some(counts) && !isOnlyAName(context, node)
  );
}

/** Whether the type has a `subscribe` that needs nothing but a function. */
export function isStoreType({ checker }: Context, type: ts.Type): boolean {
  const subscribe = checker.getApparentType(type.getNonNullableType()).getProperty('subscribe');
  const isOptional = ({ valueDeclaration: node }: ts.Symbol): boolean =>
    !!node && ts.isParameter(node) && (checker.isOptionalParameter(node) || !!node.dotDotDotToken);
  const isFunction = (parameter: ts.Symbol): boolean =>
    partsOf(checker.getTypeOfSymbol(parameter)).some((part) => part.getCallSignatures().length > 0);
  return (
    !!subscribe &&
    checker
      .getTypeOfSymbol(subscribe)
      .getCallSignatures()
      .some(
        ({ parameters: [first, ...rest] }) => first && isFunction(first) && rest.every(isOptional),
      )
  );
}
