/**
 * Finds the code that may run while a getter or a column's `format` is evaluated. Only that has to
 * report its reads.
 *
 * @module
 */
import ts from 'typescript';
import { allCalleesOf, calleeOfCall, codeOf, symbolOf } from './callees';
import type { Context } from './context';
import { type Code, dressed, forEachCode, isCall, isCallee, isCode } from './expressions';
import { trackOwner } from './tracked-classes';

/** The members that JavaScript calls with no mention of their names. */
const implicit = ['toString', 'valueOf', 'toJSON', '[Symbol.iterator]', '[Symbol.toPrimitive]'];

export function ownFiles(context: Context): ts.SourceFile[] {
  return context.program
    .getSourceFiles()
    .filter((file) => !context.isForeign(file) && !file.fileName.endsWith('.json'));
}

function textOf(name: ts.PropertyName): string {
  return ts.isComputedPropertyName(name) ? name.getText() : name.text;
}

function isColumnFormat(node: ts.Node): boolean {
  const { parent } = node;
  if (!parent || !ts.isObjectLiteralExpression(parent)) return false;
  const isNamed = ({ name }: ts.ObjectLiteralElement, text: string): boolean =>
    !!name && textOf(name) === text;
  return (
    isNamed(node as ts.ObjectLiteralElement, 'format') &&
    parent.properties.some((other) => isNamed(other, 'key'))
  );
}

/** What the user's files hold that a getter might reach. */
class Inventory {
  /** The methods, getters and function-valued properties of all classes and objects, by name. */
  readonly members = new Map<string, ts.NamedDeclaration[]>();
  readonly functions: Code[] = [];
  readonly formats: ts.Node[] = [];
  readonly literalGetters: ts.Node[] = [];
  /** The names that are used for something other than a call. */
  readonly mentioned = new Set<string>();

  constructor(files: ts.SourceFile[]) {
    for (const file of files) forEachCode(file, (node) => this.#add(node));
  }

  #add(node: ts.Node): void {
    if (isCode(node)) this.functions.push(node);
    if (isColumnFormat(node)) this.formats.push(node);
    if (ts.isGetAccessor(node) && !ts.isClassLike(node.parent)) this.literalGetters.push(node);
    if (ts.isIdentifier(node)) {
      const { parent } = node;
      const isName = (parent as ts.NamedDeclaration).name === node;
      const use = isName && ts.isPropertyAccessExpression(parent) ? parent : node;
      const isUse = !isName || use !== node || ts.isShorthandPropertyAssignment(parent);
      if (isUse && !isCallee(use)) this.mentioned.add(node.text);
    }
    const isMember = ts.isClassElement(node) || ts.isObjectLiteralElement(node);
    if (!isMember || !node.name || ts.isSetAccessor(node) || !codeOf(node)) return;
    const name = textOf(node.name);
    if (!this.members.has(name)) this.members.set(name, []);
    this.members.get(name)!.push(node);
  }
}

/** Whether a caller can learn something from the function at once. */
function hasResult({ checker }: Context, code: Code): boolean {
  if (ts.getCombinedModifierFlags(code) & ts.ModifierFlags.Async) return false;
  const result = checker.getSignatureFromDeclaration(code)?.getReturnType();
  return !result || !(result.flags & ts.TypeFlags.Void);
}

/** Whether a variable or a property may come to hold the function. */
function escapes(context: Context, code: Code, { mentioned }: Inventory): boolean {
  if (ts.isAccessor(code) || ts.isConstructorDeclaration(code)) return false;
  const { parent } = dressed(code);
  if (isCall(parent)) return calleeOfCall(context, parent).kind !== 'builtin';
  const isDeclared = ts.isFunctionDeclaration(code) || ts.isClassLike(parent);
  const name = isDeclared ? code.name : ts.isVariableDeclaration(parent) ? parent.name : undefined;
  return !name || mentioned.has(name.getText());
}

/** Returns those functions, and tracks the classes whose members they use. */
export function findWatchedCode(context: Context): Set<ts.Node> {
  const inventory = new Inventory(ownFiles(context));
  const watched = new Set<ts.Node>();
  const pending = new Set<ts.Node>([...inventory.formats, ...inventory.literalGetters]);
  const names = new Set<string>();
  let callsValues = false;

  /** By name, since a subclass or anything with the right shape may be what has the member. */
  function reachMembers(name: string): void {
    if (names.has(name)) return;
    names.add(name);
    for (const member of inventory.members.get(name) ?? []) {
      trackOwner(context, member);
      pending.add(codeOf(member)!);
    }
  }

  function reachValues(): void {
    if (callsValues) return;
    callsValues = true;
    for (const code of inventory.functions)
      if (escapes(context, code, inventory) && hasResult(context, code)) pending.add(code);
  }

  function reachSymbol(node: ts.MemberName): void {
    const { parent } = node;
    if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node)
      return reachMembers(node.text);
    const isMember = ts.isPropertyAccessExpression(parent) && parent.name === node;
    const symbol = symbolOf(context, node);
    const declarations = symbol?.declarations ?? [];
    if (isMember && !context.isPlatform(symbol)) reachMembers(node.text);
    for (const declaration of declarations.filter((other) => !context.isForeign(other))) {
      if (ts.isPrivateIdentifier(node)) trackOwner(context, declaration);
      const code = codeOf(declaration);
      if (code && !ts.isSetAccessor(code)) pending.add(code);
    }
  }

  function visit(node: ts.Node): void {
    if (isCode(node)) watched.add(node);
    if (ts.isMemberName(node)) reachSymbol(node);
    if (ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression))
      reachMembers(node.argumentExpression.text);
    if (!isCall(node)) return;
    for (const callee of allCalleesOf(context, node)) {
      if (callee.kind === 'value') reachValues();
      if (callee.kind === 'own') for (const code of callee.code) pending.add(code);
    }
  }

  for (const node of [...context.tracked.keys()])
    for (const { name } of node.members.filter(ts.isGetAccessor)) reachMembers(textOf(name));
  if (pending.size > 0) implicit.forEach(reachMembers);
  // The adapter trusts all getters of a tracked class, and more classes come to be tracked here.
  let seen = context.tracked.size;
  for (const node of pending) {
    if (!watched.has(node)) forEachCode(node, visit);
    if (seen === context.tracked.size) continue;
    for (const type of [...context.tracked.keys()].slice(seen))
      for (const getter of type.members.filter(ts.isGetAccessor)) pending.add(getter);
    seen = context.tracked.size;
  }
  return watched;
}
