import type MagicString from 'magic-string';
import type ts from 'typescript';
import { isDirective } from '../analyser/expressions';
import { declaredBy, type ParsedOutput } from './parsed-output';
import { hostName } from './runtime-module';

function isStrict({ body }: ts.MethodDeclaration): boolean {
  for (const statement of body!.statements) {
    if (!isDirective(statement)) break;
    if (statement.expression.text === 'use strict') return true;
  }
  return false;
}

/**
 * Nothing inside a strict function can be sloppy, so each sloppy CommonJS file moves out of the
 * bundle's function. It is handed what it uses of that scope, which is all set before it runs.
 */
export function moveSloppyFilesOut(output: ParsedOutput, text: MagicString): void {
  const { code, statements } = output;
  const scope = new Set(statements.flatMap(({ node }) => declaredBy(node)));
  statements.forEach(({ input, wrapper }, index) => {
    if (!wrapper || !/\.(c?js|jsx)$/.test(input ?? '') || isStrict(wrapper)) return;
    const mentioned = output.mentionsIn(wrapper, scope).map(({ node }) => node.text);
    const used = new Set([hostName, ...mentioned]);
    const maker = `${hostName}_sloppy${index}(${[...used].join(', ')})`;
    const { end: start } = wrapper.name;
    text.appendLeft(start, `() { ${maker}(...arguments); }`);
    text
      .prependRight(start, `function ${maker} { return function `)
      .appendLeft(wrapper.end, '; }\n');
    text.move(start, wrapper.end, code.length);
  });
}
