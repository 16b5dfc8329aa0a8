/**
 * Describes what the objects of each class depend on, so that the application can tell whether they
 * can go on with new code.
 *
 * @module
 */
import ts from 'typescript';
import type { ClassShape, MemberShape, Version } from '../../adapter/hot/protocol';
import { isBound } from '../analyser/bound-classes';
import type { Context } from '../analyser/context';
import { usesOf } from '../analyser/private-fields';
import { classesOf, functionIn, hasModifier, type KeyedClass } from './class-keys';

/** Spells out the user's own structures, whose names say nothing of a change in them. */
function describeType(context: Context, type: ts.Type, seen = new Set<ts.Type>()): string {
  const { checker } = context;
  const name = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation);
  // A generic type can unfold without end.
  if (seen.has(type) || seen.size > 200) return name;
  seen.add(type);
  const all = (types: readonly ts.Type[]): string =>
    types.map((part) => describeType(context, part, seen)).join();
  if (type.isUnionOrIntersection()) return `(${all(type.types)})`;
  if (type.isLiteral()) return JSON.stringify(type.value);
  if (!(type.flags & ts.TypeFlags.Object)) return name;
  const declaration = type.getSymbol()?.declarations?.[0];
  if (declaration && !context.isForeign(declaration) && !ts.isClassLike(declaration)) {
    const fields = type.getProperties();
    return `${name}{${fields.map((field) => field.name).join()}:${all(fields.map((field) => checker.getTypeOfSymbol(field)))}}`;
  }
  const isReference = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return isReference ? `${name}<${all(checker.getTypeArguments(type as ts.TypeReference))}>` : name;
}

function valueLayout(
  context: Context,
  field: ts.PropertyDeclaration | ts.ParameterDeclaration,
): string {
  const type = context.checker.getTypeAtLocation(field);
  // The type of `readonly rate = 2` is 2, and another number is no other layout.
  const widened =
    field.type || type.isUnion() ? type : context.checker.getBaseTypeOfLiteralType(type);
  return describeType(context, widened);
}

function descendants(node: ts.Node, matches: (node: ts.Node) => boolean): ts.Node[] {
  const found: ts.Node[] = [];
  const visit = (child: ts.Node): void =>
    void (matches(child) ? found.push(child) : ts.forEachChild(child, visit));
  ts.forEachChild(node, visit);
  return found;
}

function isAssigned(name: string, constructor: ts.Node | undefined): boolean {
  const assigns = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) &&
    node.operatorToken.kind === ts.SyntaxKind.EqualsToken &&
    node.left.getText() === `this.${name}`;
  return constructor !== undefined && descendants(constructor, assigns).length > 0;
}

function overridesOf(
  { checker }: Context,
  node: ts.ClassLikeDeclaration,
  base?: ts.Node,
): string | undefined {
  const type = base && checker.getTypeAtLocation(base);
  if (!type || !isBound(type)) return undefined;
  const names = node.members.flatMap(({ name }) => name?.getText() ?? []);
  return names
    .filter((name) => type.getProperty(name))
    .sort()
    .join();
}

function shapeOf(context: Context, { node, name, isSingle }: KeyedClass): ClassShape {
  const isTracked = context.tracked.has(node);
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
  const basis = `${isTracked} ${base?.types[0].expression.getText() ?? ''}`;
  if (!isSingle) return { name, basis, closures: node.getText(), members: [] };

  const constructor = node.members.filter(ts.isConstructorDeclaration).find(({ body }) => body);
  // In JavaScript a constructor declares fields by assigning them, so all of it counts.
  const isJavaScript = node.flags & ts.NodeFlags.JavaScriptFile;
  const isCode = (part: ts.Node): boolean => ts.isFunctionLike(part) && 'body' in part;
  const closures = !constructor
    ? []
    : isJavaScript
      ? [constructor]
      : descendants(constructor, isCode);
  const members = new Map<string, MemberShape>();
  for (const parameter of constructor?.parameters ?? [])
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent))
      members.set(parameter.name.getText(), {
        layout: valueLayout(context, parameter),
        needsConstructor: true,
      });
  for (const member of node.members) {
    if (!member.name || hasModifier(member, ts.ModifierFlags.Static)) continue;
    const key = member.name.getText();
    if (!ts.isPropertyDeclaration(member)) {
      members.set(key, { layout: 'on the prototype', needsConstructor: false });
      continue;
    }
    const isFunction = functionIn(member.initializer) !== undefined;
    if (!isFunction) closures.push(...descendants(member, isCode));
    // The instrumentation keeps a private field that is called under another name.
    const isCalled = isTracked && ts.isPrivateIdentifier(member.name) && !usesOf(member);
    members.set(key, {
      layout: `${isCalled} ${isFunction ? 'function' : valueLayout(context, member)}`,
      needsConstructor: isAssigned(key, constructor),
    });
  }
  return {
    name,
    basis,
    overrides: overridesOf(context, node, base?.types[0]),
    closures: closures.map((code) => code.getText()).join('\n'),
    members: [...members],
  };
}

/** What a class has that would not survive being defined twice. */
function obstacleIn({ node, name }: KeyedClass): string | undefined {
  if ([node, ...node.members].some((part) => ts.canHaveDecorators(part) && ts.getDecorators(part)))
    return `${name} has a decorator`;
  const fields = node.members.filter(ts.isPropertyDeclaration);
  if (fields.some((field) => hasModifier(field, ts.ModifierFlags.Accessor)))
    return `${name} has an accessor field`;
  const isComputed = (field: ts.PropertyDeclaration): boolean =>
    ts.isComputedPropertyName(field.name) && !/^\[Symbol\.\w+\]$/.test(field.name.getText());
  return fields.some(isComputed) ? `${name} has a field with a computed name` : undefined;
}

export function describeClasses(context: Context): Pick<Version, 'classes' | 'obstacle'> {
  const classes = context.program
    .getSourceFiles()
    .filter((file) => !context.isForeign(file))
    .flatMap(classesOf);
  return {
    classes: Object.fromEntries(classes.map((item) => [item.key, shapeOf(context, item)])),
    obstacle: classes.map(obstacleIn).find(Boolean),
  };
}
