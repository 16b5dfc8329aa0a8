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
import { usesOf } from './private-fields';
import { bundlerOptions } from './program';
import { instanceMembersOf } from './tracked-classes';
import { isOpaque } from './types';

type Field = ts.PropertyDeclaration | ts.ParameterDeclaration;

function has(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flags);
}

/** JSON leaves two line breaks as they are. */
function quoted(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16)}`,
  );
}

/** Makes the field's first value the last argument of `call`, which lacks its closing bracket. */
function initialiseThrough(field: ts.PropertyDeclaration, call: string): Insertion[] {
  const { initializer } = field;
  if (!initializer) {
    const { end } = field.type ?? field.questionToken ?? field.exclamationToken ?? field.name;
    return [{ at: end, text: ` = ${call})` }];
  }
  // A function takes its name from the property that it is written as.
  const key = `[${quoted(field.name.getText())}]`;
  const isNamed = ts.isFunctionLike(initializer) || ts.isClassLike(initializer);
  return [
    { at: initializer.getStart(), text: `${call}, ${isNamed ? `{ ${key}: ` : ''}` },
    { at: initializer.end, text: isNamed ? ` }${key})` : ')' },
  ];
}

/** Turns `#x = 1` into a cell. */
function privateField(field: ts.PropertyDeclaration, site: string): Insertion[] {
  const make = `${hostName}.cell(${site}`;
  const uses = usesOf(field);
  if (uses) {
    const values = uses.map((at) => ({ at, text: '.value', isInnermost: true }));
    return [...values, ...initialiseThrough(field, make)];
  }
  const name = field.name.getText();
  const cell = `${name}$qtnode`;
  const prefix = has(field, ts.ModifierFlags.Static) ? 'static ' : '';
  const accessors =
    `; ${prefix}get ${name}() { return this.${cell}.value; }` +
    ` ${prefix}set ${name}(value) { this.${cell}.value = value; }`;
  // A decorator must see the value and not the cell, so its field only supplies the first value.
  if (ts.getDecorators(field))
    return [
      { at: field.name.end, text: '$first' },
      { at: field.end, text: `; ${prefix}${cell} = ${make}, this.${name}$first)${accessors}` },
    ];
  return [
    { at: field.name.end, text: '$qtnode' },
    ...initialiseThrough(field, make),
    { at: field.end, text: accessors },
  ];
}

/** Where a constructor assigns its parameter properties, if that is plain to see. */
function startOf({ body, parent }: ts.ConstructorDeclaration): number | undefined {
  const isDerived = parent.heritageClauses?.some((c) => c.token === ts.SyntaxKind.ExtendsKeyword);
  if (!isDerived) return body?.statements.pos;
  return body?.statements.find(
    (statement) =>
      ts.isExpressionStatement(statement) &&
      ts.isCallExpression(statement.expression) &&
      statement.expression.expression.kind === ts.SyntaxKind.SuperKeyword,
  )?.end;
}

/**
 * Has the host define a public field, from the initialiser of a private one that takes its place.
 * Undefined if the field must be declared as it is, and tracked afterwards.
 */
function definedTracked(field: Field, site: string): Insertion[] | undefined {
  const { name } = field;
  const notOwn = ts.ModifierFlags.Static | ts.ModifierFlags.Ambient;
  if (!ts.isIdentifier(name) || has(field, notOwn) || ts.getDecorators(field)) return undefined;
  const define = `${hostName}.field(this, ${quoted(name.text)}, ${site}`;
  if (ts.isPropertyDeclaration(field)) {
    const renaming = [
      { at: name.getStart(), text: '#' },
      { at: name.end, text: '$field' },
    ];
    return [...renaming, ...initialiseThrough(field, define)];
  }
  const constructor = field.parent as ts.ConstructorDeclaration;
  const start = startOf(constructor);
  if (start === undefined) return undefined;
  return [
    ...field.modifiers!.flatMap((modifier) => [
      { at: modifier.getStart(), text: ' /*' },
      { at: modifier.end, text: '*/' },
    ]),
    { at: constructor.parent.members.pos, text: `#${name.text}$field = ${define});` },
    { at: start, text: `; this.${name.text} = ${name.text};` },
  ];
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
  // Otherwise a field is an assignment, which may run a setter.
  const definesFields = bundlerOptions(
    context.program.getCompilerOptions(),
  ).useDefineForClassFields;
  const insertions: Insertion[] = [];
  const own: FieldNames = [assignedFields(context, node), []];
  const statics: FieldNames = [[], []];
  const parameters = node.members.filter(ts.isConstructorDeclaration).flatMap((c) => c.parameters);
  const fields: Field[] = [
    ...parameters.filter((parameter) =>
      ts.isParameterPropertyDeclaration(parameter, parameter.parent),
    ),
    ...node.members.filter(ts.isPropertyDeclaration),
  ];
  fields.forEach((field, i) => {
    const shallow = isOpaque(context.checker.getTypeAtLocation(field));
    const site = `'${id}.${i}', ${shallow}`;
    if (ts.isPrivateIdentifier(field.name))
      return void insertions.push(...privateField(field as ts.PropertyDeclaration, site));
    if (has(field, ts.ModifierFlags.Abstract | ts.ModifierFlags.Accessor)) return;
    const defined = definesFields ? definedTracked(field, site) : undefined;
    if (defined) return void insertions.push(...defined);
    const name = keyOf(context, field.name);
    const lists = has(field, ts.ModifierFlags.Static) ? statics : own;
    if (name !== undefined) lists[Number(shallow)].push(name);
  });
  const track = (lists: FieldNames): string =>
    lists.flat().length > 0 ? `${hostName}.track(this, ${quoted(lists).slice(1, -1)})` : '';
  // Last, so that every field is there, and before the constructor's body runs.
  const text =
    (track(own) && `; #$qtnode = ${track(own)}`) +
    `; static { ${track(statics)}; ${hostName}.register('${id}', this); }`;
  return [...insertions, { at: node.end - 1, text }];
}
