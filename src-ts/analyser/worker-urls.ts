/**
 * Finds where a file names the entry of a Worker. Only syntax counts, since the answer decides which
 * files the program has.
 *
 * @module
 */
import { realpathSync, statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import ts from 'typescript';
import type { WorkerUrl } from '../model/sources';
import { placeOf } from './places';

function isImportMetaUrl(node: ts.Node | undefined): boolean {
  return (
    node !== undefined &&
    ts.isPropertyAccessExpression(node) &&
    ts.isMetaProperty(node.expression) &&
    node.name.text === 'url'
  );
}

/** The name of the class that is constructed, as its module exports it. */
function classNameOf({ expression }: ts.NewExpression, file: ts.SourceFile): string | undefined {
  if (ts.isPropertyAccessExpression(expression)) return expression.name.text;
  if (!ts.isIdentifier(expression)) return undefined;
  const imported = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ importClause }) => importClause?.namedBindings)
    .flatMap((bindings) => (bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : []))
    .find(({ name }) => name.text === expression.text);
  return imported?.propertyName?.text ?? expression.text;
}

/** TypeScript lets `./x.ts` be written `./x.js`. */
function locate(relative: string, from: string): string | undefined {
  try {
    const path = fileURLToPath(new URL(relative, pathToFileURL(from)));
    const found = [path, path.replace(/\.([cm]?)js$/, '.$1ts')].find((guess) =>
      statSync(guess, { throwIfNoEntry: false })?.isFile(),
    );
    return found && realpathSync(found);
  } catch {
    // No file can have that name.
    return undefined;
  }
}

/** Each `new URL('./name', import.meta.url)` that names TypeScript, or is a Worker's argument. */
export function findWorkerUrls(path: string, text: string): WorkerUrl[] {
  if (!text.includes('import.meta')) return [];
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const urls: WorkerUrl[] = [];
  function inspect(node: ts.NewExpression): void {
    const [name, base] = node.arguments ?? [];
    if (!isImportMetaUrl(base) || !ts.isStringLiteralLike(name)) return;
    if (classNameOf(node, file) !== 'URL' || /^(\/|[a-z][a-z\d+.-]*:)/i.test(name.text)) return;
    const { parent } = node;
    const isArgument =
      ts.isNewExpression(parent) &&
      parent.arguments?.[0] === node &&
      classNameOf(parent, file) === 'Worker';
    // Any other JavaScript file may well be one that the application ships beside itself.
    if (!(isArgument ? /\.[cm]?[jt]s$/ : /(?<!\.d)\.[cm]?ts$/).test(name.text)) return;
    const start = name.getStart();
    const place = placeOf(file, start);
    urls.push({ start, end: name.end, place, name: name.text, file: locate(name.text, path) });
  }
  function visit(node: ts.Node): void {
    if (ts.isNewExpression(node)) inspect(node);
    ts.forEachChild(node, visit);
  }
  visit(file);
  return urls;
}
