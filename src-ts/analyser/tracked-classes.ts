/**
 * Works out which classes register with the adapter, and keep their `#private` fields in cells.
 *
 * @module
 */
import ts from 'typescript';
import type { Context } from './context';

function instanceMembersOf({ checker }: Context, node: ts.ClassLikeDeclaration): ts.Symbol[] {
  // A class may have no name, and a mixin's type has no symbol. The keyword always has one.
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword)!;
  return checker.getDeclaredTypeOfSymbol(checker.getSymbolAtLocation(keyword)!).getProperties();
}

/** Marks a class and its bases for tracking. Returns its id, unless its source is out of reach. */
export function trackClass(context: Context, node: ts.ClassLikeDeclaration): string | undefined {
  if (context.isForeign(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)
    return undefined;
  if (!context.tracked.has(node)) {
    context.tracked.set(node, String(context.tracked.size));
    // Going by members finds mixins too.
    for (const member of instanceMembersOf(context, node))
      for (const declaration of member.declarations ?? []) trackOwner(context, declaration);
  }
  return context.tracked.get(node);
}

export function trackOwner(context: Context, member: ts.Declaration): void {
  const isNested = ts.isParameter(member) || ts.isBinaryExpression(member);
  const owner = isNested ? ts.findAncestor(member, ts.isClassLike) : member.parent;
  if (owner && ts.isClassLike(owner)) trackClass(context, owner);
}
