/**
 * Makes the code that a getter may run report what it reads, or that it reads something which
 * nothing reports on.
 *
 * @module
 */
import ts from 'typescript';
import type { Barrier, ReadKind } from '../../adapter/schema';
import { isRuntimeFile } from '../bundle/runtime-module';
import type { BarrierText } from './barrier-text';
import { allCalleesOf, type Callee, hasNoBarriers, symbolOf } from './callees';
import type { Context } from './context';
import {
  type Access,
  argumentsOf,
  bare,
  type Call,
  calleeOf,
  dressed,
  isAccess,
  isCall,
  isCallee,
  isCode,
  isInPattern,
  nameOf,
  pathTo,
} from './expressions';
import type { Loops } from './loops';
import { isStoreType, mayBeObject } from './object-types';
import { isOpaque } from './types';

/** The builtins that look inside the items of their object, or of their arguments. */
const deepMethods = /^(join|flat|flatMap|toString|toLocaleString)$/;
const deepFunctions = /^(Map|fromEntries|String|Number|raw)$/;

const { SyntaxKind: Kind } = ts;
/** The operators that turn an object into a primitive. */
const coercing = [
  ...[Kind.PlusToken, Kind.MinusToken, Kind.PlusEqualsToken],
  ...[Kind.LessThanToken, Kind.LessThanEqualsToken],
  ...[Kind.GreaterThanToken, Kind.GreaterThanEqualsToken],
];

type Read = Barrier & { kind: ReadKind };

/** What taking a value apart by the pattern reads of it. */
function readsOf(pattern: ts.BindingName, path: string[] = []): Read[] {
  if (ts.isIdentifier(pattern)) return [];
  if (ts.isArrayBindingPattern(pattern)) {
    const isFlat = pattern.elements.every(
      (item) => !('name' in item) || ts.isIdentifier(item.name),
    );
    return [{ kind: isFlat ? 'contents' : 'depth', path }];
  }
  return pattern.elements.flatMap(({ propertyName, name, dotDotDotToken }): Read[] => {
    const key = propertyName ?? name;
    if (dotDotDotToken) return [{ kind: 'contents', path }];
    if (!ts.isIdentifier(key) && !ts.isStringLiteral(key)) return [{ kind: 'depth', path }];
    return [{ kind: 'field', name: key.text, path }, ...readsOf(name, [...path, key.text])];
  });
}

/** Whether the callee reads an argument in its list of parameters, where no barrier can stand. */
function takesApart(callee: Callee): boolean {
  if (callee.kind !== 'own') return callee.kind !== 'builtin';
  return callee.code.some(({ parameters }) =>
    parameters.some(({ name }) => !ts.isIdentifier(name)),
  );
}

export class ReadBarriers {
  constructor(
    private readonly context: Context,
    private readonly text: BarrierText,
    private readonly loops: Loops,
    private readonly watched: Set<ts.Node>,
  ) {}

  /** For a node in the body of a watched function. */
  visit(node: ts.Node): void {
    if (ts.isIdentifier(node)) this.#variable(node);
    if (ts.isIdentifier(node) || isAccess(node)) this.#store(node);
    if (isAccess(node)) this.#access(node);
    else if (isCall(node)) this.#call(node);
    else if (ts.isBinaryExpression(node)) this.#operation(node);
    else if (ts.isVariableDeclaration(node) && node.initializer)
      this.#read(node.initializer, ...readsOf(node.name));
    else if (ts.isForOfStatement(node)) {
      const { initializer: list } = node;
      const isWhole =
        ts.isVariableDeclarationList(list) && ts.isIdentifier(list.declarations[0].name);
      this.#read(node.expression, { kind: isWhole ? 'contents' : 'depth' });
    } else if (
      ts.isForInStatement(node) ||
      ts.isSpreadElement(node) ||
      ts.isSpreadAssignment(node)
    ) {
      if (!isInPattern(node)) this.#read(node.expression, { kind: 'contents' });
    } else if (ts.isYieldExpression(node) && node.asteriskToken)
      this.#read(node.expression!, { kind: 'contents' });
    else if (ts.isTemplateSpan(node)) this.#read(node.expression, { kind: 'depth' });
    else if (ts.isPrefixUnaryExpression(node) && coercing.includes(node.operator))
      this.#read(node.operand, { kind: 'depth' });
  }

  /** Nothing hears of an assignment to a variable, so one from outside the evaluation is in doubt. */
  #variable(node: ts.Identifier): void {
    const symbol = symbolOf(this.context, node);
    const declaration = symbol?.valueDeclaration;
    if (!declaration || !(symbol.flags & ts.SymbolFlags.Variable)) return;
    if (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Constant) return;
    if (this.context.isPlatform(symbol) || this.watched.has(ts.findAncestor(declaration, isCode)!))
      return;
    this.#doubt(node, 'untracked');
  }

  #store(node: ts.Identifier | Access): void {
    const outer = dressed(node);
    const { parent } = outer;
    const isUsed =
      (isAccess(parent) && parent.expression === outer) ||
      (isCall(parent) && !isCallee(node)) ||
      (ts.isVariableDeclaration(parent) && parent.initializer === outer);
    if (!isUsed) return;
    const type = this.context.checker.getTypeAtLocation(node);
    if (isStoreType(this.context, type)) this.#read(node, { kind: 'store' });
    else if (type.flags & ts.TypeFlags.Any && isAccess(node))
      this.#read(node, { kind: 'possibleStore' });
  }

  #access(node: Access): void {
    if (isInPattern(dressed(node)) || ts.isDeleteExpression(dressed(node).parent)) return;
    if (ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name)) return;
    const name = nameOf(node);
    if (name === undefined) return this.#read(node.expression, { kind: 'contents' });
    const symbol = ts.isPropertyAccessExpression(node) ? symbolOf(this.context, node) : undefined;
    const file = symbol?.valueDeclaration?.getSourceFile().fileName;
    const flags = symbol?.flags ?? 0;
    // The getters of the `qtnode` module report for themselves.
    if (flags & ts.SymbolFlags.Method || (flags & ts.SymbolFlags.Accessor && isRuntimeFile(file!)))
      return;
    this.#read(node.expression, { kind: 'field', name });
  }

  #operation({ left, operatorToken: { kind }, right }: ts.BinaryExpression): void {
    const isPattern = ts.isObjectLiteralExpression(left) || ts.isArrayLiteralExpression(left);
    if (kind === Kind.InKeyword && !ts.isPrivateIdentifier(left))
      this.#read(right, { kind: 'contents' });
    if (coercing.includes(kind) || (kind === Kind.EqualsToken && isPattern))
      this.#read(right, { kind: 'depth' });
    if (coercing.includes(kind) && kind !== Kind.PlusEqualsToken)
      this.#read(left, { kind: 'depth' });
  }

  #call(call: Call): void {
    const [callee, callback] = allCalleesOf(this.context, call);
    const args = argumentsOf(call);
    const readArguments = (kind: ReadKind): void =>
      args.forEach((arg) => this.#read(ts.isSpreadElement(arg) ? arg.expression : arg, { kind }));
    if ([callee, callback].some((other) => other && hasNoBarriers(other)))
      this.#doubt(call, 'untracked');
    if (callee.kind !== 'builtin') return void (takesApart(callee) && readArguments('depth'));

    const { owner, name } = callee;
    const isClock =
      name === 'Date' ? args.length === 0 : owner === 'DateConstructor' && name === 'now';
    if (isClock || name === 'random') this.#doubt(call, 'fleeting');
    if (owner.startsWith('Weak')) this.#doubt(call, 'untracked');
    const isDeep = callback
      ? takesApart(callback) || callback.kind === 'builtin'
      : /^(sort|toSorted)$/.test(name);
    const method = bare(calleeOf(call));
    // A getter that logs should not depend on its log.
    const onlyAdds = /^(push|add|set)$/.test(name) && ts.isExpressionStatement(call.parent);
    if (isAccess(method) && !onlyAdds)
      this.#read(method.expression, {
        kind: isDeep || deepMethods.test(name) ? 'depth' : 'contents',
      });
    if (name === 'stringify') readArguments('whole');
    else if (isDeep || deepFunctions.test(name)) readArguments('depth');
    // These only compare or keep what they are given.
    else if (!/^(get|has|set|add|push|includes|indexOf|lastIndexOf|is|isArray)$/.test(name))
      readArguments('contents');
  }

  #doubt(node: ts.Node, kind: 'untracked' | 'fleeting'): void {
    this.text.atEntry(node, this.text.callIfWatching(node, { kind }));
  }

  #read(expression: ts.Expression, ...reads: Read[]): void {
    const node = bare(expression);
    const isWrittenOut = isCode(node) || ts.isClassLike(node) || ts.isLiteralExpression(node);
    if (reads.length === 0 || isWrittenOut) return;
    if (node.kind === Kind.SuperKeyword) return;
    if (!mayBeObject(this.context, node)) return;
    if (isOpaque(this.context.checker.getTypeAtLocation(node)))
      return this.#doubt(node, 'untracked');
    const { start, path } = pathTo(expression) ?? {};
    if (!start || !path) return this.#doubt(node, 'untracked');
    const along = (read: Read): Read => ({ ...read, path: [...path, ...(read.path ?? [])] });
    const use = (value: string): string =>
      reads.map((read) => this.text.callIfWatching(node, along(read), value)).join(', ');
    if (!this.loops.defer(this.text, start, use)) this.text.pass(start, use);
  }
}
