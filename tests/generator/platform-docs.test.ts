import { join } from 'node:path';
import ts from 'typescript';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { documentationOf } from '../../src-ts/analyser/platform-docs';
import { loadProject } from '../../src-ts/analyser/program';
import { scratchFolder } from '../setup/scratch-folder';
import { generate } from './generate';

type Reader = (checker: ts.TypeChecker, item: ts.Symbol | ts.Signature) => string;

/** The doc comment of each declaration and signature, the user's first. */
function commentsOf(program: ts.Program, read: Reader): string[] {
  const checker = program.getTypeChecker();
  const comments: string[] = [];
  const visit = (node: ts.Node): void => {
    const name = ts.getNameOfDeclaration(node as ts.Declaration);
    const symbol = name && checker.getSymbolAtLocation(name);
    const signature = ts.isFunctionLike(node) && checker.getSignatureFromDeclaration(node);
    for (const item of [symbol, signature]) if (item) comments.push(read(checker, item));
    ts.forEachChild(node, visit);
  };
  program.getSourceFiles().toReversed().forEach(visit);
  return comments;
}

test('each comment reads as it does when all are parsed at once', () => {
  const source = `import { Readable } from 'node:stream';
    export class Source extends Readable { pause(): this { return this; } }`;
  const entry = join(scratchFolder({ 'index.ts': source }), 'index.ts');
  const { program } = loadProject(entry, []);
  const whole = ts.createProgram([entry], program.getCompilerOptions());
  const expected = commentsOf(whole, (checker, item) =>
    ts.displayPartsToString(item.getDocumentationComment(checker)),
  );
  assert.ok(expected.filter(Boolean).length > 1000);
  assert.equal(commentsOf(program, documentationOf), expected);
});

test("the C++ carries the comments of Node's declarations", async () => {
  const { header } = await generate({
    'index.ts': `import type { ParsedPath } from 'node:path';
      export function baseOf(path: ParsedPath): string { return path.base; }`,
  });
  assert.match(header, '/// The file name including extension');
});

test.run();
