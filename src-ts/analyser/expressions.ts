/**
 * Questions about an expression that its syntax answers.
 *
 * @module
 */
import ts from 'typescript';

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type Call = ts.CallExpression | ts.NewExpression | ts.TaggedTemplateExpression;
export type Code = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

export function isCall(node: ts.Node): node is Call {
  return ts.isCallOrNewExpression(node) || ts.isTaggedTemplateExpression(node);
}

export function isCode(node: ts.Node | undefined): node is Code {
  return !!node && ts.isFunctionLike(node) && (node as Partial<Code>).body !== undefined;
}

type Transparent = ts.Expression & { expression: ts.Expression };

/** Whether it has the value of the expression inside it. */
function isTransparent(node: ts.Node): node is Transparent {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** Without brackets and assertions. */
export function bare(node: ts.Expression): ts.Expression {
  return isTransparent(node) ? bare(node.expression) : node;
}

/** With the brackets and assertions around it. */
export function dressed(node: ts.Node): ts.Node {
  return isTransparent(node.parent) ? dressed(node.parent) : node;
}

export function calleeOf(call: Call): ts.Expression {
  return ts.isTaggedTemplateExpression(call) ? call.tag : call.expression;
}

export function argumentsOf(call: Call): readonly ts.Expression[] {
  if (!ts.isTaggedTemplateExpression(call)) return call.arguments ?? [];
  const { template } = call;
  return ts.isTemplateExpression(template) ? template.templateSpans.map((s) => s.expression) : [];
}

export function isCallee(node: ts.Node): boolean {
  const outer = dressed(node);
  return isCall(outer.parent) && calleeOf(outer.parent) === outer;
}

/** The property's name, if the text tells it. */
export function nameOf(access: Access): string | undefined {
  if (ts.isPropertyAccessExpression(access)) return access.name.text;
  const key = access.argumentExpression;
  return ts.isStringLiteralLike(key) ? key.text : undefined;
}

/** Whether brackets around it would cut an optional chain in two, and so change its meaning. */
export function isInsideChain(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isOptionalChain(node) || !ts.isOptionalChain(parent)) return false;
  if (parent.expression !== node) return false;
  return ts.isNonNullExpression(parent) ? isInsideChain(parent) : !parent.questionDotToken;
}

function targetsIn(pattern: ts.Expression): ts.Expression[] {
  const node = bare(pattern);
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(targetsIn);
  if (ts.isSpreadElement(node)) return targetsIn(node.expression);
  if (ts.isBinaryExpression(node)) return targetsIn(node.left);
  if (!ts.isObjectLiteralExpression(node)) return [node];
  return node.properties.flatMap((property) => {
    if (ts.isPropertyAssignment(property)) return targetsIn(property.initializer);
    return ts.isSpreadAssignment(property)
      ? targetsIn(property.expression)
      : [property.name as ts.Identifier];
  });
}

/** Whether it stands in a pattern that is assigned to, where `a = 1` only gives a default. */
export function isInPattern(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent))
    return parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent))
    return parent.initializer === node;
  const isPart =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    (ts.isPropertyAssignment(parent) && parent.initializer === node) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent);
  return isPart && isInPattern(parent);
}

/** The variables and properties that the node itself assigns or deletes. */
export function targetsOf(node: ts.Node): ts.Expression[] {
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    const assigns = kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
    return assigns && !isInPattern(node) ? targetsIn(node.left) : [];
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const steps = [ts.SyntaxKind.PlusPlusToken, ts.SyntaxKind.MinusMinusToken];
    return steps.includes(node.operator) ? [bare(node.operand)] : [];
  }
  if (ts.isForInStatement(node) || ts.isForOfStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? [] : targetsIn(node.initializer);
  return ts.isDeleteExpression(node) ? [bare(node.expression)] : [];
}

/** The function in whose body the node runs. A default value or a field's initialiser has none. */
export function bodyOwnerOf(node: ts.Node): Code | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (ts.isClassLike(parent)) return undefined;
    if (ts.isFunctionLike(parent))
      return isCode(parent) && parent.body === inner ? parent : undefined;
  }
  return undefined;
}

/** Visits the node and all in it that is code. */
export function forEachCode(node: ts.Node, visit: (node: ts.Node) => void): void {
  if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
  if (ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node)) return;
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
  visit(node);
  ts.forEachChild(node, (child) => forEachCode(child, visit));
}

/**
 * The last link of an optional chain that may stand in brackets, and the names that lead from there
 * to `link`. Undefined if something other than names does.
 */
export function pathTo(link: ts.Expression): { start: ts.Expression; path: string[] } | undefined {
  const path: string[] = [];
  let start = link;
  while (isInsideChain(start)) {
    const node = bare(start);
    const name = isAccess(node) ? nameOf(node) : undefined;
    if (name === undefined || name.startsWith('#')) return undefined;
    path.unshift(name);
    start = (node as Access).expression;
  }
  return { start, path };
}

/** Whether it is a bare string, as `'use strict'` is. */
export function isDirective(
  node: ts.Statement,
): node is ts.ExpressionStatement & { expression: ts.StringLiteral } {
  return ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
}
