import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import ts from 'typescript';
import { anyOf, outlineOf, type Span } from './outline';

/** A top-level statement of a bundle. */
export interface BundledStatement {
  node: ts.Statement;
  /** The file that it comes from. The preamble and esbuild's helpers have none. */
  input: string | undefined;
  /** The function that holds the whole file, if that is CommonJS. */
  wrapper?: ts.MethodDeclaration;
  /** The function that runs the file, if that is an ES module which is loaded on demand. */
  starter?: ts.MethodDeclaration;
}

/** A mention of a variable. The node may be of a tree of its own, so only `start` and `end` place it. */
export interface Mention {
  node: ts.Identifier;
  start: number;
  end: number;
}

export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  const step = (next: ts.Node): void => {
    visit(next);
    ts.forEachChild(next, step);
  };
  step(node);
}

/** Whether a node is an identifier that names a variable, and not a property. */
export function isVariable(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isBindingElement(parent)) return parent.propertyName !== node;
  const hasKey =
    ts.isPropertyAccessExpression(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isClassElement(parent);
  return !hasKey || parent.name !== node;
}

export function isNamed(node: ts.Node | undefined, name: string | undefined): boolean {
  return node !== undefined && ts.isIdentifier(node) && node.text === name;
}

export function parseJavaScript(code: string): ts.SourceFile {
  const languageVersion = ts.ScriptTarget.Latest;
  const jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  return ts.createSourceFile('bundle.js', code, { languageVersion, jsDocParsingMode }, true);
}

function firstTry(node: ts.Node): ts.TryStatement | undefined {
  return ts.isTryStatement(node) ? node : ts.forEachChild(node, firstTry);
}

/** Finds the method in `var require_x = __commonJS({ "x.js"(exports, module) {} })`. */
function wrapperIn(node: ts.Statement, helper?: string): ts.MethodDeclaration | undefined {
  const call = ts.isVariableStatement(node) && node.declarationList.declarations[0].initializer;
  if (!call || !ts.isCallExpression(call) || !isNamed(call.expression, helper)) return undefined;
  return (call.arguments[0] as ts.ObjectLiteralExpression).properties[0] as ts.MethodDeclaration;
}

/**
 * What esbuild has written. It has given each variable a name that hides no other, so a name alone
 * tells which variable is meant.
 *
 * The tree has each file's own statements, and each body in which `wanted` matches. Other bodies are
 * empty, and only `mentionsIn` sees into them.
 */
export class ParsedOutput {
  readonly statements: BundledStatement[] = [];
  readonly #gaps: Span[];

  constructor(
    readonly code: string,
    wanted: RegExp,
    { inputs }: Metafile,
    folder: string,
  ) {
    const { text, gaps } = outlineOf(code, wanted);
    this.#gaps = gaps;
    let input: string | undefined;
    for (const node of firstTry(parseJavaScript(text))!.tryBlock.statements) {
      // A comment with its path stands before the code of each file.
      for (const [, name] of code.slice(node.pos, node.getStart()).matchAll(/^\/\/ (.*)$/gm))
        if (Object.hasOwn(inputs, name)) input = resolve(folder, name);
      this.statements.push({ node, input });
    }
    const [commonJs, esm] = [this.helper('__commonJS'), this.helper('__esm')];
    for (const statement of this.statements) {
      statement.wrapper = wrapperIn(statement.node, commonJs);
      statement.starter = wrapperIn(statement.node, esm);
    }
  }

  /** What one of esbuild's helpers is called. It gets a number if the sources use its name. */
  helper(name: string): string | undefined {
    return this.statements
      .filter(({ input }) => !input)
      .flatMap(({ node }) => declaredBy(node))
      .find((declared) => declared.replace(/\d+$/, '') === name);
  }

  /** Where a statement, a method or an expression mentions these variables. */
  mentionsIn(node: ts.Node, names: ReadonlySet<string>): Mention[] {
    let root = node;
    let offset = 0;
    const hidden = this.#inGaps(node, names);
    if (hidden.size > 0) {
      const start = node.getStart();
      const { text } = outlineOf(this.code.slice(start, node.end), anyOf(hidden));
      const brackets = ts.isMethodDeclaration(node) ? ['({', '})'] : ['(', ')'];
      const [before, after] = ts.isStatement(node) ? ['', ''] : brackets;
      const prefix = `async () => { ${before}`;
      root = parseJavaScript(`${prefix}${text}${after} }`);
      offset = start - prefix.length;
    }
    const mentions: Mention[] = [];
    walk(root, (inner) => {
      if (ts.isIdentifier(inner) && names.has(inner.text) && isVariable(inner))
        mentions.push({ node: inner, start: inner.getStart() + offset, end: inner.end + offset });
    });
    return mentions;
  }

  /** Which of the names may be in the node's empty bodies. One beyond ASCII is written with `\u`. */
  #inGaps({ pos, end }: ts.Node, names: ReadonlySet<string>): Set<string> {
    const gaps = this.#gaps;
    let first = 0;
    for (let last = gaps.length; first < last;) {
      const middle = (first + last) >> 1;
      if (gaps[middle][0] < pos) first = middle + 1;
      else last = middle;
    }
    const found = new Set<string>();
    for (let i = first; i < gaps.length && gaps[i][0] < end; i++)
      for (const word of this.code.slice(...gaps[i]).match(/\\u|(?<![\w$]|[^.]\.)[\w$]+/g) ?? [])
        if (word === '\\u' || names.has(word)) found.add(word);
    return found;
  }
}

/** The variables and functions that a statement declares. */
export function declaredBy(node: ts.Statement): string[] {
  if (ts.isFunctionDeclaration(node)) return [node.name!.text];
  const namesIn = (name: ts.BindingName): string[] =>
    ts.isIdentifier(name)
      ? [name.text]
      : name.elements.flatMap((part) => (ts.isBindingElement(part) ? namesIn(part.name) : []));
  return ts.isVariableStatement(node)
    ? node.declarationList.declarations.flatMap(({ name }) => namesIn(name))
    : [];
}
