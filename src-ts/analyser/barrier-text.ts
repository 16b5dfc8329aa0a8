/**
 * Collects the text that barriers put around a file's expressions.
 *
 * Each call tests first that its barrier exists, so a function that has been turned into a string
 * runs anywhere. Nothing is evaluated twice or in another order.
 *
 * @module
 */
import ts from 'typescript';
import type { Barrier } from '../../adapter/schema';
import type { Insertion } from '../model/sources';
import { bare, isCode, isDirective } from './expressions';

/** The barriers of one module, each of which becomes a constant of its bundle. */
export class BarrierTable {
  readonly barriers: Barrier[] = [];
  readonly #shared = new Map<string, string>();

  static nameAt(index: number): string {
    return `__qtnode${index}`;
  }

  /** A write gets a barrier of its own, for the sake of V8's knowledge of its objects. */
  nameOf(barrier: Barrier): string {
    const add = (): string => BarrierTable.nameAt(this.barriers.push(barrier) - 1);
    if ((barrier.kind === 'write' || barrier.kind === 'push') && !barrier.path) return add();
    const key = JSON.stringify(barrier);
    if (!this.#shared.has(key)) this.#shared.set(key, add());
    return this.#shared.get(key)!;
  }
}

/** What stands at the start of a scope, or at the end of the file. */
interface Prologue {
  variables: string[];
  statements: Set<string>;
}

const isWatching = '__watching';

function afterDirectives({ statements }: ts.Block): number {
  return statements.find((line) => !isDirective(line))!.pos;
}

/** The body, the initialiser or the file that declares the node's variables. */
function scopeOf(node: ts.Node): ts.Node {
  const isScope = (inner: ts.Node): boolean => {
    const { parent } = inner;
    if (!parent) return true;
    if (isCode(parent) || ts.isClassStaticBlockDeclaration(parent)) return parent.body === inner;
    // A parameter's default cannot see the body's variables.
    const declaration = ts.isBindingElement(parent)
      ? ts.walkUpBindingElementsAndPatterns(parent)
      : parent;
    const hasOwn = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    return hasOwn && (parent as ts.HasExpressionInitializer).initializer === inner;
  };
  return ts.findAncestor(node, isScope)!;
}

export class BarrierText {
  /** Innermost first. */
  readonly #wraps = new Map<ts.Node, [open: string, close: string][]>();
  readonly #prologues = new Map<ts.Node, Prologue>();
  readonly #afterLoops = new Map<ts.Node, string>();
  #variables = 0;

  constructor(
    private readonly file: ts.SourceFile,
    private readonly table: BarrierTable,
  ) {}

  call(barrier: Barrier, argument = ''): string {
    const name = this.table.nameOf(barrier);
    return `typeof ${name} === 'function' && ${name}(${argument})`;
  }

  /** A call that is made only during an evaluation. The node must stand in a function's body. */
  callIfWatching(node: ts.Node, barrier: Barrier, argument = ''): string {
    const { variables } = this.#prologueFor(node);
    const declaration = `${isWatching} = ${this.call({ kind: 'isWatching' })}`;
    if (!variables.includes(declaration)) variables.push(declaration);
    return `${isWatching} && ${this.table.nameOf(barrier)}(${argument})`;
  }

  /** Runs `statement` at the start of the node's scope. A file's own code needs none. */
  atEntry(node: ts.Node, statement: string): void {
    if (scopeOf(node) !== this.file) this.#prologueFor(node).statements.add(`${statement}; `);
  }

  variable(node: ts.Node): string {
    // V8 may name it in an error, as in "items_1.push is not a function".
    const hint = ts.isPropertyAccessExpression(node) ? node.name.text.replace('#', '') : 'value';
    const name = `__${hint}_${++this.#variables}`;
    this.#prologueFor(node).variables.push(name);
    return name;
  }

  wrap(node: ts.Node, open: string, close: string): void {
    if (!this.#wraps.has(node)) this.#wraps.set(node, []);
    this.#wraps.get(node)!.push([open, close]);
  }

  /** Runs `statements` when the loop has ended, in whatever way. */
  afterLoop(loop: ts.Node, statements: string): void {
    this.#afterLoops.set(loop, (this.#afterLoops.get(loop) ?? '') + statements);
  }

  /** Keeps the node's value in a new variable. */
  capture(node: ts.Expression): string {
    const name = this.variable(node);
    this.wrap(node, `(${name} = `, ')');
    return name;
  }

  /** Puts `use` of the node's value between the node and whatever takes that value. */
  pass(node: ts.Expression, use: (value: string) => string): void {
    const plain = plainTextOf(node);
    if (plain) return this.wrap(node, `(${use(plain)}, `, ')');
    const name = this.variable(node);
    this.wrap(node, `(${name} = `, `, ${use(name)}, ${name})`);
  }

  /** The file's `own` insertions, and these in their places. Undefined if there are none. */
  finish(own: Insertion[]): Insertion[] | undefined {
    if (this.#wraps.size + this.#prologues.size === 0) return undefined;
    for (const [loop, text] of this.#afterLoops) this.wrap(loop, 'try { ', ` } finally { ${text}}`);
    const opens: Insertion[] = [];
    const closes: Insertion[] = [];
    for (const [scope, { variables, statements }] of this.#prologues) {
      const text =
        (variables.length > 0 ? `var ${variables.join(', ')}; ` : '') + [...statements].join('');
      // The last line may be a comment.
      if (scope === this.file) opens.push({ at: this.file.text.length, text: `\n${text}` });
      else if (ts.isBlock(scope)) opens.push({ at: afterDirectives(scope), text: `; ${text}` });
      else if (ts.isArrowFunction(scope.parent)) this.wrap(scope, `{ ${text}return (`, '); }');
      else this.wrap(scope, `(() => { ${text}return (`, '); })()');
    }
    const starts = new Set([...this.#wraps.keys()].map((node) => node.getStart()));
    const visit = (node: ts.Node): void => {
      const wraps = this.#wraps.get(node) ?? [];
      for (const [text] of wraps.toReversed()) opens.push({ at: node.getStart(), text });
      // A bracket would continue the line before, if that has no semicolon.
      if (ts.isExpressionStatement(node) && starts.has(node.getStart()))
        opens.push({ at: node.getStart(), text: '0, ' });
      ts.forEachChild(node, visit);
      for (const [, text] of wraps) closes.push({ at: node.end, text });
    };
    visit(this.file);
    return [...closes, ...own, ...opens];
  }

  #prologueFor(node: ts.Node): Prologue {
    const scope = scopeOf(node);
    if (!this.#prologues.has(scope))
      this.#prologues.set(scope, { variables: [], statements: new Set() });
    return this.#prologues.get(scope)!;
  }
}

/** The text of an expression that can be evaluated again at no risk. */
export function plainTextOf(expression: ts.Expression): string | undefined {
  const node = bare(expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return 'this';
  return ts.isIdentifier(node) ? node.getText() : undefined;
}
