/**
 * esbuild renames what would collide, and gives each function and class its name back through the
 * helper `__name`. The text of a function must also run in a Worker or a `vm` context, which has no
 * such helper. So each call goes, or is spelt out where the name would be wrong without it.
 *
 * @module
 */
import type MagicString from 'magic-string';
import ts from 'typescript';
import { isDirective } from '../analyser/expressions';
import { isInPackage } from './npm-package';
import { isNamed, type Mention, type ParsedOutput, walk } from './parsed-output';

/** What `restoreNames` must find in the parsed output. */
export const nameClue = /__name/;

type Nameable = ts.FunctionExpression | ts.FunctionDeclaration | ts.ClassLikeDeclaration;

/** The name that the language gives an anonymous function that stands here. */
function nameFromPlace(node: ts.Node): string | undefined {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) {
    const isAssigned = parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return isAssigned && ts.isIdentifier(parent.left) ? parent.left.text : undefined;
  }
  const { name, initializer } = parent as ts.VariableDeclaration | ts.PropertyDeclaration;
  const isText = name && (ts.isMemberName(name) || ts.isStringLiteral(name));
  return initializer === node && isText && name.text !== '__proto__' ? name.text : undefined;
}

function isBindable(name: string): boolean {
  const reserved = /^(arguments|eval|await)$/.test(name);
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name);
  scanner.scan();
  const kind = scanner.getToken();
  const isWord = scanner.isIdentifier() && scanner.getTokenEnd() === name.length;
  const { FirstFutureReservedWord, LastFutureReservedWord } = ts.SyntaxKind;
  return isWord && !reserved && (kind < FirstFutureReservedWord || kind > LastFutureReservedWord);
}

class NameRestorer {
  /** The top-level functions of the user's own files. */
  readonly #functions = new Map<string, ts.FunctionDeclaration>();
  /** Each function declaration's name, after the position of its block. */
  readonly #declared = new Set<string>();
  /** Those of the top-level functions that something assigns to. Few bundles need to know. */
  #assigned: Set<string> | undefined;
  readonly #calls: ts.CallExpression[] = [];
  /** Where the first file's code begins. */
  readonly #start: number;

  constructor(
    private readonly output: ParsedOutput,
    private readonly text: MagicString,
  ) {
    const helper = output.helper('__name');
    const bundled = output.statements.filter(({ input }) => input);
    this.#start = bundled[0]?.node.pos;
    for (const { node, input } of bundled) {
      if (ts.isFunctionDeclaration(node) && !isInPackage(input!))
        this.#functions.set(node.name!.text, node);
      walk(node, (inner) => {
        if (ts.isCallExpression(inner) && isNamed(inner.expression, helper))
          this.#calls.push(inner);
        if (ts.isFunctionDeclaration(inner))
          this.#declared.add(`${inner.parent.pos} ${inner.name!.text}`);
      });
    }
  }

  restore(): void {
    for (const call of this.#calls) {
      const [target, literal] = call.arguments;
      const { text: name } = literal as ts.StringLiteral;
      if (target.kind === ts.SyntaxKind.ThisKeyword) this.#restoreClass(call, name);
      else if (ts.isIdentifier(target)) this.#restoreDeclared(call, target.text, name);
      else this.#restoreExpression(call, name);
    }
  }

  /** For `static { __name(this, "Name"); }`. */
  #restoreClass(call: ts.CallExpression, name: string): void {
    const block = ts.findAncestor(call, ts.isClassStaticBlockDeclaration);
    // With a name of its own, the text of a class also serves as a declaration.
    if (block?.body.statements.length === 1 && this.#rename(block.parent, name))
      this.text.remove(block.pos, block.end);
    else this.#spellOut(call);
  }

  /** For `function name2() {} __name(name2, "name");`. */
  #restoreDeclared(call: ts.CallExpression, variable: string, name: string): void {
    const statement = call.parent;
    if (!ts.isExpressionStatement(statement)) return this.#spellOut(call);
    const own = this.#functions.get(variable);
    const { statements } = statement.parent as Partial<ts.Block>;
    if (!own && !this.#declared.has(`${statement.parent.pos} ${variable}`))
      return this.#spellOut(call);
    if (variable !== name) {
      if (own && !this.#isAssigned(variable) && this.#rename(own, name)) this.#hoist(own);
      else {
        // The function can be used from the start of its block.
        const first = statements?.find((other) => !isDirective(other)) ?? statement;
        const at = first.pos < this.#start ? this.#start : first.getStart();
        this.text.appendLeft(at, `Object.defineProperty(${variable}, ${describing(call)}); `);
      }
    }
    this.text.remove(statement.getStart(), statement.end);
  }

  #isAssigned(variable: string): boolean {
    if (!this.#assigned) {
      const names = new Set(this.#functions.keys());
      const targets = this.output.statements
        .flatMap(({ node, input }) => (input ? this.output.mentionsIn(node, names) : []))
        .map(({ node }) => node.parent)
        .filter(ts.isBinaryExpression);
      this.#assigned = new Set(targets.flatMap(({ right }) => nameFromPlace(right) ?? []));
    }
    return this.#assigned.has(variable);
  }

  /** For `__name(() => {}, "name")`. */
  #restoreExpression(call: ts.CallExpression, name: string): void {
    const [target] = call.arguments;
    const isPlain = ts.isArrowFunction(target) || ts.isFunctionExpression(target);
    // Elsewhere, an arrow or a function that starts a statement would need the brackets.
    const fromPlace = nameFromPlace(call);
    const isRight =
      isPlain && (target.name ? this.#rename(target as Nameable, name) : fromPlace === name);
    if (!isRight) return this.#spellOut(call);
    if (fromPlace === undefined) this.text.remove(call.getStart(), call.expression.end);
    else this.text.remove(call.getStart(), target.getStart()).remove(call.end - 1, call.end);
    this.text.remove(target.end, call.end - 1);
  }

  #spellOut(call: ts.CallExpression): void {
    const [, literal] = call.arguments;
    this.text.update(call.getStart(), call.expression.end, 'Object.defineProperty');
    this.text.update(literal.getStart(), literal.end, describing(call));
  }

  /** Makes `name` the function's or class's own, unless that would hide a variable that it uses. */
  #rename(node: Nameable, name: string): boolean {
    const old = node.name?.text;
    if (old === name) return true;
    // Code outside a class declaration knows it by its name.
    if (ts.isClassDeclaration(node)) return false;
    if (!isBindable(name)) return false;
    const uses = this.output.mentionsIn(node, new Set([old ?? name, name, 'eval']));
    const isInTheWay = ({ node: use }: Mention): boolean =>
      use.text !== old || use.text === 'eval' || ts.isShorthandPropertyAssignment(use.parent);
    if (uses.some(isInTheWay)) return false;
    if (!old) this.text.appendLeft(node.getStart() + 'class'.length, ` ${name}`);
    for (const { start, end } of uses) this.text.update(start, end, name);
    return true;
  }

  /** Turns a renamed declaration into a variable that is set as early. */
  #hoist(node: ts.FunctionDeclaration): void {
    this.text
      .prependRight(node.getStart(), `\nvar ${node.name!.text} = `)
      .appendLeft(node.end, ';');
    this.text.move(node.getStart(), node.end, this.#start);
  }
}

function describing(call: ts.CallExpression): string {
  return `"name", { value: ${call.arguments[1].getText()}, configurable: true }`;
}

export function restoreNames(output: ParsedOutput, text: MagicString): void {
  new NameRestorer(output, text).restore();
}
