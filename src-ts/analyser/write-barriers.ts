/**
 * Makes code report each object that it has changed, and each that it hands to code with no
 * barriers.
 *
 * @module
 */
import ts from 'typescript';
import type { Barrier } from '../../adapter/schema';
import { type BarrierText, plainTextOf } from './barrier-text';
import { allCalleesOf, hasNoBarriers } from './callees';
import type { Context } from './context';
import {
  type Access,
  argumentsOf,
  bare,
  bodyOwnerOf,
  type Call,
  calleeOf,
  forEachCode,
  isAccess,
  isCall,
  isCallee,
  isInsideChain,
  nameOf,
  pathTo,
  targetsOf,
} from './expressions';
import type { Loops } from './loops';
import { mayBeObject } from './object-types';

/** Methods of arrays, maps, sets, dates and buffers that change their object. */
const mutators =
  /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set(?:[A-Z]\w*)?)$/;
/** Functions of `Object` that change their first argument. */
const objectMutators = /^(assign|definePropert(y|ies)|setPrototypeOf)$/;

const logical = [
  ts.SyntaxKind.BarBarEqualsToken,
  ts.SyntaxKind.AmpersandAmpersandEqualsToken,
  ts.SyntaxKind.QuestionQuestionEqualsToken,
];

interface Write {
  object: ts.Expression;
  barrier: Barrier;
}

export class WriteBarriers {
  constructor(
    private readonly context: Context,
    private readonly text: BarrierText,
    private readonly loops: Loops,
  ) {}

  visit(node: ts.Node): void {
    if (isCall(node)) return this.#call(node);
    const targets = targetsOf(node).filter(isAccess);
    if (targets.length === 0) return;
    const writes = targets.flatMap((target) => this.#assignment(node, target) ?? []);
    this.#report(node, writes);
  }

  #assignment(node: ts.Node, target: Access): Write | undefined {
    const name = nameOf(target);
    const { expression: object } = target;
    // A private field is a cell, if anything can hear of it.
    if (ts.isPropertyAccessExpression(target) && ts.isPrivateIdentifier(target.name)) return;
    const owner = bodyOwnerOf(node);
    if (owner && ts.isConstructorDeclaration(owner) && plainTextOf(object) === 'this') return;
    // Only strict code fails to write to a primitive.
    const mayBePrimitive =
      ts.isDeleteExpression(node) || /\.c?jsx?$/.test(node.getSourceFile().fileName);
    const isSkippable = ts.isBinaryExpression(node) && logical.includes(node.operatorToken.kind);
    return {
      object,
      barrier: { kind: 'write', name, mayBePrimitive: mayBePrimitive || isSkippable },
    };
  }

  #call(call: Call): void {
    const callees = allCalleesOf(this.context, call);
    const [callee] = callees;
    const method = bare(calleeOf(call));
    const name = isAccess(method) ? (nameOf(method) ?? '') : '';
    const [first] = argumentsOf(call);
    const object = isAccess(method) ? method.expression : undefined;
    const isBuiltin = callee.kind === 'builtin';
    if (isBuiltin && callee.owner === 'ObjectConstructor' && objectMutators.test(callee.name)) {
      if (first && !ts.isSpreadElement(first) && !ts.isObjectLiteralExpression(first))
        this.#report(call, [{ object: first, barrier: { kind: 'write', mayBePrimitive: true } }]);
    } else if (object && mutators.test(name) && (isBuiltin || this.#isUntyped(object))) {
      const mayBePrimitive = !isBuiltin || ts.isOptionalChain(call);
      const kind = name === 'push' ? 'push' : 'write';
      this.#report(call, [{ object, barrier: { kind, mayBePrimitive } }]);
    }
    if (!callees.some(hasNoBarriers)) return;
    this.#markUnseen(call);
    if (isBuiltin && object) this.#handOver(object, object);
    for (const argument of argumentsOf(call)) {
      const value = ts.isSpreadElement(argument) ? argument.expression : argument;
      this.#handOver(value, value);
    }
  }

  #isUntyped(node: ts.Expression): boolean {
    return !!(this.context.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
  }

  /** `literal` is the array or object that is written out around the value, or else the value. */
  #handOver(expression: ts.Expression, literal: ts.Expression): void {
    const node = bare(expression);
    const use = (value: string): string => this.text.call({ kind: 'handOver' }, value);
    if (ts.isArrayLiteralExpression(node)) {
      for (const item of node.elements) this.#handOver(item, item);
    } else if (ts.isObjectLiteralExpression(node)) {
      for (const property of node.properties) {
        if (ts.isShorthandPropertyAssignment(property)) this.#handOver(property.name, node);
        if (ts.isPropertyAssignment(property))
          this.#handOver(property.initializer, property.initializer);
      }
    } else if ((plainTextOf(node) || isAccess(node)) && !isInsideChain(expression)) {
      if (!mayBeObject(this.context, node, false)) return;
      if (literal === expression) this.text.pass(expression, use);
      else this.text.wrap(literal, `(${use(node.getText())}, `, ')');
    }
  }

  #markUnseen(node: ts.Node): void {
    this.text.atEntry(node, this.text.call({ kind: 'unseen' }));
  }

  /** The barriers follow the whole expression, since its value may be one that is awaited. */
  #report(node: ts.Node, writes: Write[]): void {
    let whole = node;
    while (isInsideChain(whole)) whole = whole.parent;
    const isBound = whole !== node && (isCallee(whole) || ts.isDeleteExpression(whole.parent));
    const calls: string[] = [];
    for (const write of writes) {
      const { start: object, path } = pathTo(write.object) ?? {};
      if (isBound || !object || !path) {
        this.#markUnseen(node);
        continue;
      }
      const barrier = path.length > 0 ? { ...write.barrier, path } : write.barrier;
      const plain = object.kind === ts.SyntaxKind.SuperKeyword ? 'this' : plainTextOf(object);
      const deferred = (value: string): string =>
        this.text.call({ ...barrier, mayBePrimitive: true }, value);
      if (plain !== 'this' && this.loops.defer(this.text, object, deferred)) continue;
      const forItems = (array: string): string =>
        this.text.call({ ...barrier, isForItems: true }, array);
      if (plain && !barrier.path && this.loops.deferForItems(this.text, whole, plain, forItems))
        continue;
      const isSafe = plain === 'this' || (plain && !mayReassign(whole, plain));
      calls.push(this.text.call(barrier, isSafe ? plain : this.text.capture(object)));
    }
    if (calls.length === 0) return;
    if (ts.isIterationStatement(whole, false))
      return this.text.wrap(whole.statement, `{ ${calls}; `, ' }');
    if (ts.isExpressionStatement(whole.parent)) return this.text.wrap(whole, '(', `, ${calls})`);
    const result = this.text.variable(whole);
    this.text.wrap(whole, `(${result} = `, `, ${calls}, ${result})`);
  }
}

/** Whether the variable may hold something else once the expression has been evaluated. */
function mayReassign(expression: ts.Node, variable: string): boolean {
  let found = false;
  forEachCode(expression, (node) => {
    found ||=
      ts.isAwaitExpression(node) ||
      ts.isYieldExpression(node) ||
      (node !== expression && isCall(node));
    found ||= targetsOf(node).some((target) => ts.isIdentifier(target) && target.text === variable);
  });
  return found;
}
