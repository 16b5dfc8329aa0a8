import type MagicString from 'magic-string';
import type ts from 'typescript';
import { isDirective } from '../analyser/expressions';
import { declaredBy, isVariable, type ParsedOutput, walk } from './parsed-output';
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
export function moveSloppyFilesOut({ code, statements }: ParsedOutput, text: MagicString): void {
  const scope = new Set(statements.flatMap(({ node }) => declaredBy(node)));
  statements.forEach(({ input, wrapper }, index) => {
    if (!wrapper || !/\.(c?js|jsx)$/.test(input ?? '') || isStrict(wrapper)) return;
    const used = new Set([hostName]);
    walk(wrapper, (node) => {
      if (isVariable(node) && scope.has(node.text)) used.add(node.text);
    });
    const maker = `${hostName}_sloppy${index}(${[...used].join(', ')})`;
    const { end: start } = wrapper.name;
    text.appendLeft(start, `() { ${maker}(...arguments); }`);
    text
      .prependRight(start, `function ${maker} { return function `)
      .appendLeft(wrapper.end, '; }\n');
    text.move(start, wrapper.end, code.length);
  });
}
