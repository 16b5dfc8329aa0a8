/**
 * Finds a class's events in the signatures of its `on`, whatever its emitter is called.
 *
 * @module
 */
import ts from 'typescript';
import type { Context } from './context';
import { partsOf } from './types';

export interface DeclaredEvent {
  name: string;
  doc: string;
  node: ts.Node;
  /** A listener, or a tuple of its arguments. Missing if nothing says what those are. */
  type?: ts.Type;
  /** With this, `type` is that of the one argument, and this is its name. */
  payload?: string;
}

type Found = { map: ts.Type; payload?: string };

/** Finds the `Events` of an `Events[Name]` in the type of a listener. */
function findMap(context: Context, type: ts.Type, name: ts.Type, depth = 0): Found | undefined {
  if (depth > 4) return undefined;
  if (type.flags & ts.TypeFlags.IndexedAccess) {
    const { objectType, indexType } = type as ts.IndexedAccessType;
    const isName = (indexType.isIntersection() ? indexType.types : [indexType]).includes(name);
    return isName ? { map: objectType } : findMap(context, objectType, name, depth + 1);
  }
  const inner = (part: ts.Type): Found | undefined => findMap(context, part, name, depth + 1);
  if (type.isUnionOrIntersection()) return type.types.map(inner).find(Boolean);
  const [parameter] = type.getCallSignatures()[0]?.parameters ?? [];
  if (!parameter) return type.aliasTypeArguments?.map(inner).find(Boolean);
  const found = inner(context.checker.getTypeOfSymbol(parameter));
  const isRest = (parameter.valueDeclaration as ts.ParameterDeclaration | undefined)
    ?.dotDotDotToken;
  return found && !isRest ? { ...found, payload: parameter.name } : found;
}

function eventsOfSignature(context: Context, signature: ts.Signature): DeclaredEvent[] {
  const { checker } = context;
  const node = signature.declaration;
  const [name, listener] = signature.parameters.map((symbol) => checker.getTypeOfSymbol(symbol));
  if (!node || !listener) return [];
  const bound = name.isTypeParameter() ? (checker.getBaseConstraintOfType(name) ?? name) : name;
  const names = partsOf(bound).flatMap((part) => (part.isStringLiteral() ? part.value : []));
  if (!name.isTypeParameter()) {
    const type = listener.getNonNullableType();
    const doc = context.docOf(signature);
    return type.getCallSignatures().length > 0
      ? names.map((n) => ({ name: n, doc, node, type }))
      : [];
  }
  const found = findMap(context, listener, name);
  return names.map((event) => {
    const member = found && checker.getApparentType(found.map).getProperty(event);
    if (!member) return { name: event, doc: '', node };
    return {
      name: event,
      doc: context.docOf(member),
      node: member.declarations?.[0] ?? node,
      type: found.payload
        ? checker.getTypeOfSymbol(member)
        : checker.getTypeOfSymbol(member).getNonNullableType(),
      payload: found.payload,
    };
  });
}

export function eventsOfListeners(context: Context, type: ts.Type): DeclaredEvent[] {
  const on = type.getProperty('on') ?? type.getProperty('addEventListener');
  if (!on || context.isIgnored(on)) return [];
  return context.checker
    .getTypeOfSymbol(on)
    .getCallSignatures()
    .flatMap((signature) => eventsOfSignature(context, signature));
}
