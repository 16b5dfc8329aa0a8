/**
 * Works out whose code a call runs.
 *
 * @module
 */
import ts from 'typescript';
import { isRuntimeFile } from '../bundle/runtime-module';
import type { Context } from './context';
import { argumentsOf, bare, type Call, calleeOf, type Code, isCode } from './expressions';

export type Callee =
  /** The user's, which gets barriers. */
  | { kind: 'own'; code: Code[] }
  /** JavaScript's, such as `push` of `Array`. What each reads and writes is known. */
  | { kind: 'builtin'; owner: string; name: string }
  /** The `qtnode` module's, which reports for itself. */
  | { kind: 'api' }
  /** A package's or Node's. */
  | { kind: 'foreign' }
  /** Whatever a variable or a property holds. */
  | { kind: 'value' };

/** These run any code, or reach any object. */
const unbounded = /^(eval|(Callable|Newable)?Function(Constructor)?|Proxy.*|Reflect|Atomics)$/;
const takesCallback =
  /^(forEach|map|filter|find(Last)?(Index)?|some|every|reduce(Right)?|flatMap|sort|toSorted)$/;

export function symbolOf({ checker }: Context, node: ts.Node): ts.Symbol | undefined {
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent) && node.parent.name === node;
  const symbol = isShorthand
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

export function isBuiltin({ program }: Context, declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return /\/lib\.es[\w.]*$/.test(file.fileName) && program.isSourceFileDefaultLibrary(file);
}

/** The function that a declaration is, or starts with as its value. */
export function codeOf(declaration: ts.Node): Code | undefined {
  const value = isCode(declaration) ? undefined : (declaration as ts.HasExpressionInitializer);
  const code = value?.initializer ? bare(value.initializer) : declaration;
  return isCode(code) ? code : undefined;
}

function isFixed(declaration: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(declaration))
    return !!codeOf(declaration) && !!(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
  const flags = ts.getCombinedModifierFlags(declaration);
  if (ts.isPropertyDeclaration(declaration))
    return !!codeOf(declaration) && !!(flags & ts.ModifierFlags.Readonly);
  const isDeclared = ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration);
  return isDeclared && !(flags & ts.ModifierFlags.Ambient);
}

function builtin(declaration: ts.Declaration, name: string): Callee {
  const holder = ts.findAncestor(
    declaration.parent,
    (node) => ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node),
  ) as ts.InterfaceDeclaration | undefined;
  const owner = holder?.name.text ?? name;
  const resumes = /Generator|Iterator/.test(owner) && /^(next|return|throw)$/.test(name);
  return unbounded.test(owner) || resumes ? { kind: 'value' } : { kind: 'builtin', owner, name };
}

/** Whose code runs when the value of the expression is called. */
export function calleeBehind(context: Context, expression: ts.Expression): Callee {
  const node = bare(expression);
  if (isCode(node)) return { kind: 'own', code: [node] };
  const symbol = symbolOf(context, node);
  const declarations = symbol?.declarations ?? [];
  const standard = declarations.find((declaration) => isBuiltin(context, declaration));
  if (standard) return builtin(standard, symbol!.name);
  if (declarations.length === 0) return { kind: 'value' };
  if (declarations.every((d) => isRuntimeFile(d.getSourceFile().fileName))) return { kind: 'api' };
  if (declarations.some((declaration) => context.isForeign(declaration)))
    return { kind: 'foreign' };
  const type = declarations.find(ts.isClassLike);
  if (type)
    return {
      kind: 'own',
      code: type.members.filter(ts.isConstructorDeclaration).filter(isCode) as Code[],
    };
  if (!declarations.every(isFixed)) return { kind: 'value' };
  return { kind: 'own', code: declarations.flatMap((declaration) => codeOf(declaration) ?? []) };
}

/** The function that a builtin is given to call for each item. */
export function callbackOf(call: Call, { name }: { name: string }): ts.Expression | undefined {
  const index = /^(from|groupBy)$/.test(name) ? 1 : takesCallback.test(name) ? 0 : -1;
  return argumentsOf(call)[index];
}

const known = new WeakMap<Context, Map<Call, Callee>>();

export function calleeOfCall(context: Context, call: Call): Callee {
  if (!known.has(context)) known.set(context, new Map());
  const calls = known.get(context)!;
  if (!calls.has(call)) calls.set(call, calleeBehind(context, calleeOf(call)));
  return calls.get(call)!;
}

export function hasNoBarriers({ kind }: Callee): boolean {
  return kind === 'foreign' || kind === 'value';
}

/** The callee, and its callback if it is a builtin that has one. */
export function allCalleesOf(context: Context, call: Call): Callee[] {
  const callee = calleeOfCall(context, call);
  const callback = callee.kind === 'builtin' ? callbackOf(call, callee) : undefined;
  return callback ? [callee, calleeBehind(context, callback)] : [callee];
}
