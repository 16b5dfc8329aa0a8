/**
 * Finds the uses of a `#private` field. V8 runs a private accessor slowly, so the field holds a
 * cell, and each use goes on to the cell's `value`.
 *
 * @module
 */
import ts from 'typescript';
import { isCallee } from './expressions';

/** Where each use ends. Undefined if the field is decorated, or is called and so needs its `this`. */
export function usesOf(field: ts.PropertyDeclaration): number[] | undefined {
  const name = field.name.getText();
  const uses: ts.PropertyAccessExpression[] = [];
  function visit(node: ts.Node): void {
    if (ts.isPropertyAccessExpression(node) && node.name.text === name) uses.push(node);
    const hidesIt = ts.isClassLike(node) && node.members.some((m) => m.name?.getText() === name);
    if (!hidesIt) ts.forEachChild(node, visit);
  }
  field.parent.members.forEach(visit);
  return ts.getDecorators(field) || uses.some(isCallee) ? undefined : uses.map(({ end }) => end);
}
