/**
 * Works out which classes have their fields tracked.
 *
 * @module
 */
import ts from 'typescript';
import type { Context } from './context';

export function instanceMembersOf(
  { checker }: Context,
  node: ts.ClassLikeDeclaration,
): ts.Symbol[] {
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

function trackOwner(context: Context, member: ts.Declaration): void {
  const isNested = ts.isParameter(member) || ts.isBinaryExpression(member);
  const owner = isNested ? ts.findAncestor(member, ts.isClassLike) : member.parent;
  if (owner && ts.isClassLike(owner)) trackClass(context, owner);
}

/** Tracks the user's other classes that getters read, directly or through what they call. */
export function trackWhatGettersRead(context: Context): void {
  const bodies = new Set<ts.Node>();
  function visit(node: ts.Node): void {
    if (ts.isTypeNode(node)) return;
    if (ts.isMemberName(node)) {
      const { checker } = context;
      const isBinding =
        ts.isBindingElement(node.parent) && ts.isObjectBindingPattern(node.parent.parent);
      let symbol = isBinding
        ? checker.getTypeAtLocation(node.parent.parent).getProperty(node.text)
        : checker.getSymbolAtLocation(node);
      if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = checker.getAliasedSymbol(symbol);
      for (const declaration of symbol?.declarations ?? []) {
        if (context.isForeign(declaration)) continue;
        if (symbol!.flags & ts.SymbolFlags.ClassMember) trackOwner(context, declaration);
        const code = (declaration as ts.VariableDeclaration).initializer ?? declaration;
        if (ts.isFunctionLike(code)) bodies.add(code);
      }
    }
    ts.forEachChild(node, visit);
  }
  for (const node of context.tracked.keys())
    for (const getter of node.members.filter(ts.isGetAccessor)) bodies.add(getter);
  for (const body of bodies) visit(body);
}
