/**
 * Works out, at build time, what the arguments of `tr` can be.
 *
 * @module
 */
import ts from 'typescript';

export class NotLiteral extends Error {
  constructor(
    readonly node: ts.Node,
    what: string,
  ) {
    super(`this call of tr() reaches no catalogue, since ${what}`);
  }
}

function literalsOf(type: ts.Type): string[] | undefined {
  const parts = type.isUnion() ? type.types : [type];
  return parts.every((part) => part.isStringLiteral())
    ? parts.map(({ value }) => value)
    : undefined;
}

/** Each string that `node` can be. A constant, or a choice among literals, is known by its type. */
export function textsOf(checker: ts.TypeChecker, node: ts.Node, role: string): string[] {
  if (ts.isStringLiteralLike(node)) return [node.text];
  if (ts.isParenthesizedExpression(node)) return textsOf(checker, node.expression, role);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    const ends = textsOf(checker, node.right, role);
    return textsOf(checker, node.left, role).flatMap((start) => ends.map((end) => start + end));
  }
  const named =
    ts.isShorthandPropertyAssignment(node) && checker.getShorthandAssignmentValueSymbol(node);
  const texts = literalsOf(
    named ? checker.getTypeOfSymbol(named) : checker.getTypeAtLocation(node),
  );
  if (texts) return texts;
  const hint = role === 'text' ? '. Write %1 in it, and pass the value in args' : '';
  throw new NotLiteral(node, `its ${role} is no literal${hint}`);
}

interface Options {
  contexts?: string[];
  disambiguations?: string[];
  isPlural: boolean;
}

export function optionsOf(checker: ts.TypeChecker, node: ts.Expression | undefined): Options {
  const options: Options = { isPlural: false };
  if (!node) return options;
  if (!ts.isObjectLiteralExpression(node))
    throw new NotLiteral(node, 'its options are not written in place');
  for (const property of node.properties) {
    if (!property.name || ts.isComputedPropertyName(property.name))
      throw new NotLiteral(property, 'its options are not written in place');
    const name = property.name.text;
    const value = ts.isPropertyAssignment(property) ? property.initializer : property;
    if (name === 'context') options.contexts = textsOf(checker, value, name);
    if (name === 'disambiguation') options.disambiguations = textsOf(checker, value, name);
    if (name === 'n') options.isPlural = true;
  }
  return options;
}
