/**
 * Moves a barrier out of a loop that meets the same object in every pass, or every item of one
 * array, so that the loop runs as fast as it does in plain Node.
 *
 * @module
 */
import ts from 'typescript';
import type { BarrierText } from './barrier-text';
import { allCalleesOf } from './callees';
import type { Context } from './context';
import {
  bare,
  bodyOwnerOf,
  calleeOf,
  forEachCode,
  isAccess,
  isCall,
  targetsOf,
} from './expressions';

type Use = (value: string) => string;

function isDeclaration(node: ts.Node): node is ts.NamedDeclaration {
  const isVariable = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
  return isVariable || ts.isClassLike(node) || ts.isFunctionDeclaration(node);
}

const itemsOf = (container: ts.Expression): string => `${bare(container).getText()}[]`;

export class Loops {
  readonly #changing = new Map<ts.Node, Set<string>>();
  readonly #quiet = new Map<ts.Node, boolean>();

  constructor(private readonly context: Context) {}

  /** Has `use` of the node's value run after the outermost loop that allows it, if any does. */
  defer(text: BarrierText, node: ts.Expression, use: Use, inner?: ts.Node): boolean {
    const body = bodyOwnerOf(node)?.body;
    let outermost = inner;
    for (let outer: ts.Node = node; body && outer !== body; outer = outer.parent) {
      if (!ts.isIterationStatement(outer, false)) continue;
      const isHead =
        (ts.isForOfStatement(outer) || ts.isForInStatement(outer)) &&
        node.end <= outer.expression.end;
      if (isHead) continue;
      const changing = this.#changingIn(outer);
      if (!this.#isInvariant(node, changing) || !this.#isQuiet(outer)) break;
      if (inner && changing.has(itemsOf(node))) break;
      outermost = outer;
    }
    if (!outermost) return false;
    while (ts.isLabeledStatement(outermost.parent)) outermost = outermost.parent;
    const value = text.capture(node);
    text.afterLoop(outermost, `${use(value)}; ${value} = void 0; `);
    return true;
  }

  /** For a write that a `for of` makes to every item of an array. `use` gets that array. */
  deferForItems(text: BarrierText, write: ts.Node, item: string, use: Use): boolean {
    const statement = write.parent;
    const loop = ts.isBlock(statement.parent) ? statement.parent.parent : statement.parent;
    if (!ts.isExpressionStatement(statement) || !ts.isForOfStatement(loop)) return false;
    const { initializer, expression: items } = loop;
    if (initializer.getText() !== `const ${item}` || !this.#isQuiet(loop)) return false;
    const { checker } = this.context;
    let isWhole = checker.isArrayType(checker.getTypeAtLocation(items));
    forEachCode(loop.statement, (node) => {
      const hides = isDeclaration(node) && node.name?.getText() === item;
      if (hides || ts.isBreakOrContinueStatement(node) || ts.isReturnStatement(node))
        isWhole = false;
    });
    const isKept = !this.#changingIn(loop).has(itemsOf(items));
    return isWhole && isKept && this.defer(text, items, use, loop);
  }

  /** The names that the loop declares or assigns, and the containers whose items it may replace. */
  #changingIn(loop: ts.Node): Set<string> {
    if (this.#changing.has(loop)) return this.#changing.get(loop)!;
    const names = new Set<string>();
    forEachCode(loop, (node) => {
      if (isDeclaration(node) && node.name) names.add(node.name.getText());
      const callee = isCall(node) && bare(calleeOf(node));
      if (callee && isAccess(callee)) names.add(itemsOf(callee.expression));
      for (const target of targetsOf(node)) {
        if (ts.isElementAccessExpression(target)) names.add(itemsOf(target.expression));
        else names.add((ts.isPropertyAccessExpression(target) ? target.name : target).getText());
      }
    });
    this.#changing.set(loop, names);
    return names;
  }

  #isInvariant(expression: ts.Expression, changing: Set<string>): boolean {
    const node = bare(expression);
    if (ts.isIdentifier(node)) return !changing.has(node.text);
    if (!isAccess(node))
      return node.kind === ts.SyntaxKind.ThisKeyword || ts.isLiteralExpression(node);
    if (changing.has(itemsOf(node.expression)) && ts.isElementAccessExpression(node)) return false;
    const isKeyFixed = ts.isPropertyAccessExpression(node)
      ? !changing.has(node.name.text) && !this.#isGetter(node)
      : this.#isInvariant(node.argumentExpression, changing);
    return isKeyFixed && this.#isInvariant(node.expression, changing);
  }

  #isGetter(node: ts.PropertyAccessExpression): boolean {
    const flags = this.context.checker.getSymbolAtLocation(node)?.flags ?? 0;
    return !!(flags & ts.SymbolFlags.Accessor);
  }

  /**
   * Whether Qt can learn nothing while the code runs. What it calls must assign no property either,
   * which could be one that leads to the object.
   */
  #isQuiet(code: ts.Node): boolean {
    if (this.#quiet.has(code)) return this.#quiet.get(code)!;
    // For a function that calls itself.
    this.#quiet.set(code, true);
    let isQuiet = true;
    forEachCode(code, (node) => {
      const waits = ts.isForOfStatement(node) ? node.awaitModifier : ts.isAwaitExpression(node);
      if (waits || ts.isYieldExpression(node)) isQuiet = false;
      if (!ts.isIterationStatement(code, false) && targetsOf(node).some(isAccess)) isQuiet = false;
      if (!isQuiet || !isCall(node)) return;
      isQuiet = allCalleesOf(this.context, node).every((callee) =>
        callee.kind === 'own'
          ? callee.code.every((other) => ts.isConstructorDeclaration(other) || this.#isQuiet(other))
          : callee.kind === 'builtin',
      );
    });
    this.#quiet.set(code, isQuiet);
    return isQuiet;
  }
}
