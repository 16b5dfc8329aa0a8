import type MagicString from 'magic-string';
import ts from 'typescript';
import { declaredBy, type ParsedOutput } from './parsed-output';

/**
 * esbuild starts a lazily loaded module by calling its function. After `export * from` it does not
 * await that call, so the names of a module that is loaded at run time would be copied too soon.
 */
export function awaitModuleStarts({ statements }: ParsedOutput, text: MagicString): void {
  const asynchronous = statements.filter(({ starter }) => starter?.modifiers?.length);
  const names = new Set(asynchronous.flatMap(({ node }) => declaredBy(node)));
  const inside = asynchronous.flatMap(({ starter }) => [...starter!.body!.statements]);
  for (const node of [...statements.map((statement) => statement.node), ...inside]) {
    const call = ts.isExpressionStatement(node) ? node.expression : undefined;
    if (!call || !ts.isCallExpression(call) || !ts.isIdentifier(call.expression)) continue;
    if (names.has(call.expression.text)) text.prependRight(call.getStart(), 'await ');
  }
}
