/**
 * Works out the text that makes a class's fields report reads and writes. The calls go to the
 * adapter's `BundleHost`.
 *
 * @module
 */
import ts from 'typescript';
import { hostName } from '../bundle/runtime-module';
import type { Insertion } from '../model/sources';
import type { Context } from './context';
import { isOpaque } from './types';

/** Marks a class and its bases for tracking. Returns its id, unless its source is out of reach. */
export function trackClass(context: Context, node: ts.ClassLikeDeclaration): string | undefined {
  if (context.isForeign(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)
    return undefined;
  if (!context.tracked.has(node)) {
    context.tracked.set(node, String(context.tracked.size));
    const symbol = context.checker.getTypeAtLocation(node).symbol;
    // Going by members finds mixins too.
    for (const member of context.checker.getDeclaredTypeOfSymbol(symbol).getProperties())
      for (const declaration of member.declarations ?? []) trackOwner(context, declaration);
  }
  return context.tracked.get(node);
}

function trackOwner(context: Context, member: ts.Declaration): void {
  const owner = ts.isParameter(member) ? member.parent.parent : member.parent;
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

function isStatic(node: ts.Declaration): boolean {
  return !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
}

/** Turns `#x = 1` into a cell, with accessors named `#x` in front of it. */
function privateField(field: ts.PropertyDeclaration, shallow: boolean): Insertion[] {
  const name = field.name.getText();
  const cell = `${name}$qtnode`;
  const prefix = isStatic(field) ? 'static ' : '';
  const make = `${hostName}.cell(${shallow}`;
  const value: Insertion[] = field.initializer
    ? [
        { at: field.initializer.getStart(), text: `${make}, ` },
        { at: field.initializer.end, text: ')' },
      ]
    : [{ at: (field.type ?? field.questionToken ?? field.name).end, text: ` = ${make})` }];
  const accessors =
    `; ${prefix}get ${name}() { return this.${cell}.get(); }` +
    ` ${prefix}set ${name}(value) { this.${cell}.set(value); }`;
  return [{ at: field.name.end, text: '$qtnode' }, ...value, { at: field.end, text: accessors }];
}

export function instrumentClass(
  context: Context,
  node: ts.ClassLikeDeclaration,
  id: string,
): Insertion[] {
  const insertions: Insertion[] = [];
  const names = { own: [[], []] as string[][], statics: [[], []] as string[][] };
  const parameters = node.members.filter(ts.isConstructorDeclaration).flatMap((c) => c.parameters);
  const fields = [
    ...node.members.filter(ts.isPropertyDeclaration),
    ...parameters.filter((parameter) =>
      ts.isParameterPropertyDeclaration(parameter, parameter.parent),
    ),
  ];
  for (const field of fields) {
    const skipped = ts.ModifierFlags.Abstract | ts.ModifierFlags.Accessor;
    if (ts.getCombinedModifierFlags(field) & skipped) continue;
    const shallow = isOpaque(context.checker.getTypeAtLocation(field));
    if (ts.isPrivateIdentifier(field.name))
      insertions.push(...privateField(field as ts.PropertyDeclaration, shallow));
    else if (ts.isIdentifier(field.name) || ts.isLiteralExpression(field.name))
      names[isStatic(field) ? 'statics' : 'own'][Number(shallow)].push(field.name.text);
  }
  const track = (lists: string[][]): string => {
    // JSON leaves these two line breaks as they are.
    const text = JSON.stringify(lists).replace(
      /[\u2028\u2029]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16)}`,
    );
    return `${hostName}.track(this, ${text.slice(1, -1)})`;
  };
  // Last, so that every field is there, and before the constructor's body runs.
  const text =
    `; #$qtnode = ${track(names.own)};` +
    ` static { ${track(names.statics)}; ${hostName}.register('${id}', this); }`;
  return [...insertions, { at: node.end - 1, text }];
}
