/**
 * Only esbuild's format for ES modules allows a top-level `await`, and it refuses some syntax of
 * sloppy mode. So that passes through esbuild in disguise.
 *
 * @module
 */
import { resolve } from 'node:path';
import type { Message, Metafile } from 'esbuild';
import type MagicString from 'magic-string';
import ts from 'typescript';
import { isEsModuleFile } from './node-loading';
import { anyOf } from './outline';
import { isNamed, isVariable, type ParsedOutput, parseJavaScript, walk } from './parsed-output';

const mark = '$qtnodeSloppy';
/** What `unmaskStatements` must find in the parsed output. */
export const sloppyClue = anyOf([mark]);
/** A direct `eval` keeps esbuild from renaming what the object of a `with` may hide. */
const disguised = `eval("${mark}", `;

function disguisedIn(node: ts.Node | undefined): ts.Expression | undefined {
  if (!node || !ts.isCallExpression(node) || !isNamed(node.expression, 'eval')) return undefined;
  const [first, value] = node.arguments;
  return first && ts.isStringLiteral(first) && first.text === mark ? value : undefined;
}

/** The files that need help to come out of esbuild as sloppy CommonJS. */
export class SloppyFiles {
  /** Each has the reserved words that it uses as names. */
  readonly #files = new Map<string, Set<string>>();

  has(path: string): boolean {
    return this.#files.has(path);
  }

  paths(): Iterable<string> {
    return this.#files.keys();
  }

  /** Notes the files that esbuild has refused. Tells whether it is worth another try. */
  learnFromErrors(errors: Message[], folder: string): boolean {
    const before = this.#size();
    for (const { text, location } of errors) {
      if (!location || !text.endsWith('"esm" output format due to strict mode')) continue;
      const path = resolve(folder, location.file);
      const words = this.#files.get(path) ?? new Set();
      const word = /"(?!esm")(\w+)"/.exec(text)?.[1];
      this.#files.set(path, word ? words.add(word) : words);
    }
    return this.#size() > before;
  }

  /** Notes the scripts that export nothing, which esbuild has merged with the ES modules. */
  learnFromInputs({ inputs }: Metafile, folder: string): boolean {
    const before = this.#size();
    const imports = Object.values(inputs).flatMap((input) => input.imports);
    // `require` alone makes one CommonJS, which saves bundling again.
    const required = new Set(
      imports.flatMap(({ kind, path }) => (kind === 'require-call' ? path : [])),
    );
    for (const [name, { format, bytes }] of Object.entries(inputs)) {
      if (required.has(name)) continue;
      const path = resolve(folder, name);
      if (!format && bytes > 0 && path.endsWith('.js') && !this.has(path) && !isEsModuleFile(path))
        this.#files.set(path, new Set());
    }
    return this.#size() > before;
  }

  disguise(path: string, text: MagicString): void {
    const words = this.#files.get(path);
    if (!words) return;
    walk(parseJavaScript(text.original), (node) => {
      if (isVariable(node) && words.has(node.text)) text.prependLeft(node.end, mark);
      if (ts.isWithStatement(node)) {
        text.update(node.getStart(), node.getStart() + 'with'.length, 'while');
        text
          .appendLeft(node.expression.pos, `${disguised}(`)
          .prependRight(node.expression.end, '))');
      }
      if (!ts.isDeleteExpression(node)) return;
      let operand: ts.Expression = node.expression;
      while (ts.isParenthesizedExpression(operand)) operand = operand.expression;
      if (ts.isIdentifier(operand))
        text.appendLeft(operand.getStart(), disguised).prependRight(operand.end, ')');
    });
    text.append('\n;module.exports;');
  }

  #size(): number {
    return [...this.#files.values()].reduce((sum, words) => sum + 1 + words.size, 0);
  }
}

/** Gives the reserved words back. Spaces take the place of the mark, so the source map stays true. */
export function unmaskWords(code: string): string {
  if (!code.includes(mark)) return code;
  const word = new RegExp(`("?)\\b([a-z]+)\\${mark}\\d*\\1`, 'g');
  return code.replace(word, (all, quote, name) => (quote + name + quote).padEnd(all.length));
}

/** Gives `with` and `delete` back. */
export function unmaskStatements({ code, statements }: ParsedOutput, text: MagicString): void {
  if (!code.includes(mark)) return;
  for (const statement of statements)
    walk(statement.node, (node) => {
      const value = disguisedIn(node);
      if (!value) return;
      text.remove(node.getStart(), value.getStart()).remove(value.end, node.end);
      const start = node.parent.getStart();
      if (ts.isWhileStatement(node.parent)) text.update(start, start + 'while'.length, 'with');
    });
}
