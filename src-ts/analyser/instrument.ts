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

function isStatic(node: ts.Declaration): boolean {
  return !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
}

/** Turns `#x = 1` into a cell, with accessors named `#x` in front of it. */
function privateField(field: ts.PropertyDeclaration, shallow: boolean): Insertion[] {
  const name = field.name.getText();
  const cell = `${name}$qtnode`;
  const prefix = isStatic(field) ? 'static ' : '';
  const make = `${hostName}.cell(${shallow}`;
  const accessors =
    `; ${prefix}get ${name}() { return this.${cell}.get(); }` +
    ` ${prefix}set ${name}(value) { this.${cell}.set(value); }`;
  // A decorator must see the value and not the cell, so its field only supplies the first value.
  if (ts.getDecorators(field))
    return [
      { at: field.name.end, text: '$first' },
      { at: field.end, text: `; ${prefix}${cell} = ${make}, this.${name}$first)${accessors}` },
    ];
  const typeEnd = (field.type ?? field.questionToken ?? field.name).end;
  const value: Insertion[] = field.initializer
    ? [
        { at: field.initializer.getStart(), text: `${make}, ` },
        { at: field.initializer.end, text: ')' },
      ]
    : [{ at: typeEnd, text: ` = ${make})` }];
  return [{ at: field.name.end, text: '$qtnode' }, ...value, { at: field.end, text: accessors }];
}

function keyOf({ checker }: Context, name: ts.PropertyName | ts.BindingName): string | undefined {
  if (ts.isIdentifier(name) || ts.isLiteralExpression(name)) return name.text;
  if (!ts.isComputedPropertyName(name)) return undefined;
  const key = checker.getTypeAtLocation(name.expression);
  return key.isStringLiteral() || key.isNumberLiteral() ? String(key.value) : undefined;
}

/** A JavaScript class may declare its fields by assigning them. */
function assignedFields(context: Context, node: ts.ClassLikeDeclaration): string[] {
  return instanceMembersOf(context, node)
    .filter(({ valueDeclaration: first }) => first && ts.isBinaryExpression(first))
    .filter(({ valueDeclaration }) => ts.findAncestor(valueDeclaration, ts.isClassLike) === node)
    .map(({ name }) => name);
}

/** The names of the fields to track in depth, and of those to track for assignments alone. */
type FieldNames = [deep: string[], shallow: string[]];

export function instrumentClass(
  context: Context,
  node: ts.ClassLikeDeclaration,
  id: string,
): Insertion[] {
  const insertions: Insertion[] = [];
  const own: FieldNames = [assignedFields(context, node), []];
  const statics: FieldNames = [[], []];
  const parameters = node.members.filter(ts.isConstructorDeclaration).flatMap((c) => c.parameters);
  const fields = [
    ...node.members.filter(ts.isPropertyDeclaration),
    ...parameters.filter((parameter) =>
      ts.isParameterPropertyDeclaration(parameter, parameter.parent),
    ),
  ];
  for (const field of fields) {
    const shallow = isOpaque(context.checker.getTypeAtLocation(field));
    if (ts.isPrivateIdentifier(field.name)) {
      insertions.push(...privateField(field as ts.PropertyDeclaration, shallow));
      continue;
    }
    const notStored = ts.ModifierFlags.Abstract | ts.ModifierFlags.Accessor;
    if (ts.getCombinedModifierFlags(field) & notStored) continue;
    const name = keyOf(context, field.name);
    if (name !== undefined) (isStatic(field) ? statics : own)[Number(shallow)].push(name);
  }
  const track = (lists: FieldNames): string => {
    // JSON leaves these two line breaks as they are.
    const text = JSON.stringify(lists).replace(
      /[\u2028\u2029]/g,
      (c) => `\\u${c.charCodeAt(0).toString(16)}`,
    );
    return `${hostName}.track(this, ${text.slice(1, -1)})`;
  };
  // Last, so that every field is there, and before the constructor's body runs.
  const text =
    `; #$qtnode = ${track(own)};` +
    ` static { ${track(statics)}; ${hostName}.register('${id}', this); }`;
  return [...insertions, { at: node.end - 1, text }];
}
