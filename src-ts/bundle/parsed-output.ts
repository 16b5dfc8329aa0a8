import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import ts from 'typescript';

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
 */
export class ParsedOutput {
  readonly statements: BundledStatement[] = [];

  constructor(
    readonly code: string,
    { inputs }: Metafile,
    folder: string,
  ) {
    let input: string | undefined;
    for (const node of firstTry(parseJavaScript(code))!.tryBlock.statements) {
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
