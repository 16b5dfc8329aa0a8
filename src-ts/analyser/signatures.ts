import ts from 'typescript';
import type { ApiParameter, ApiSignature } from '../model/api';
import { capitalise } from '../model/capitalise';
import { type Context, MixedUnion, Unmapped } from './context';
import { mapResult, mapType, orUndefined, partsOf } from './types';

interface Declared {
  name: string;
  type: ts.Type;
  optional: boolean;
  rest: boolean;
}

/** The parameters that a tuple spells, or the rest parameter that an array does. */
function spread(context: Context, list: ts.Type, name: string): Declared[] {
  if (!context.checker.isTupleType(list)) return [{ name, type: list, optional: true, rest: true }];
  const { elementFlags, labeledElementDeclarations } = (list as ts.TupleTypeReference).target;
  const types = context.checker.getTypeArguments(list as ts.TypeReference);
  return elementFlags.map((flags, i) => {
    if (flags & ts.ElementFlags.Variable) throw new Unmapped(list, 'its length is not fixed');
    const label = labeledElementDeclarations?.[i]?.name;
    return {
      name: label && ts.isIdentifier(label) ? label.text : `arg${i + 1}`,
      type: types[i],
      optional: !!(flags & ts.ElementFlags.Optional),
      rest: false,
    };
  });
}

function declaredParameters(context: Context, signature: ts.Signature): Declared[] {
  return signature.parameters.flatMap((symbol, i) => {
    const node = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
    const type = context.checker.getTypeOfSymbol(symbol);
    const name = node?.name && !ts.isIdentifier(node.name) ? `arg${i + 1}` : symbol.name;
    if (node?.dotDotDotToken) return spread(context, type, name);
    return {
      name,
      type,
      optional: !!node && context.checker.isOptionalParameter(node),
      rest: false,
    };
  });
}

function mapParameter(context: Context, declared: Declared, hint: string): ApiParameter {
  const { name, optional, rest } = declared;
  const type = mapType(context, declared.type, hint + capitalise(name));
  if (!rest) return { name, type: optional ? orUndefined(type) : type, optional };
  return {
    name,
    type: type.kind === 'list' ? type : { kind: 'list', of: [{ kind: 'any' }] },
    optional,
    rest,
  };
}

/** Of a union of functions, one that need not return a promise. A QVariant cannot hold a lambda. */
function plainestFunction(union: ts.Type): ts.Type | undefined {
  const parts = partsOf(union.getNonNullableType());
  if (parts.length < 2 || !parts.every((part) => part.getCallSignatures().length === 1))
    return undefined;
  return parts.find((part) => !part.getCallSignatures()[0].getReturnType().getProperty('then'));
}

/** Packages often take `string | Thing`, which their user cannot change. It becomes a QVariant. */
function mapPackageParameter(context: Context, declared: Declared, hint: string): ApiParameter {
  try {
    return mapParameter(context, declared, hint);
  } catch (error) {
    if (!(error instanceof MixedUnion)) throw error;
    const type = plainestFunction(declared.type) ?? context.checker.getUnknownType();
    return mapParameter(context, { ...declared, type }, hint);
  }
}

/** The arguments of a signal, given as a tuple or as the type of a listener. */
export function mapEventArguments(context: Context, type: ts.Type, hint: string): ApiParameter[] {
  const [listener] = type.getCallSignatures();
  const declared = listener ? declaredParameters(context, listener) : spread(context, type, 'args');
  return declared.map((parameter) => mapParameter(context, parameter, hint));
}

function isAbortSignal(context: Context, { type }: Declared): boolean {
  const symbol = type.getNonNullableType().getSymbol();
  return symbol?.name === 'AbortSignal' && context.isPlatform(symbol);
}

/** A method's trailing AbortSignal is hidden. */
export function mapSignature(
  context: Context,
  signature: ts.Signature,
  label: string,
  isMethod: boolean,
): ApiSignature {
  const hint = label.split('.').map(capitalise).join('');
  const declared = declaredParameters(context, signature);
  const aborts = isMethod && declared.length > 0 && isAbortSignal(context, declared.at(-1)!);
  if (aborts) declared.pop();

  const parameters: ApiParameter[] = [];
  const node = signature.declaration;
  const isForeign = node !== undefined && context.isForeign(node);
  for (const parameter of declared) {
    const map = (): ApiParameter =>
      (isForeign ? mapPackageParameter : mapParameter)(context, parameter, hint);
    // A package's method is still of use without an optional argument.
    const dispensable = parameter.optional && isForeign;
    const mapped = dispensable
      ? context.member(node, `${label}: the argument '${parameter.name}'`, map)
      : map();
    if (!mapped) break;
    parameters.push(mapped);
  }
  const result = mapResult(context, signature.getReturnType(), `${hint}Result`);
  const doc = context.docOf(signature);
  return { parameters, result, doc, ...(aborts && { abortAt: declared.length }) };
}

/** The overloads that can cross. Each of the others is reported. */
export function mapOverloads(
  context: Context,
  signatures: readonly ts.Signature[],
  label: string,
  isMethod: boolean,
): ApiSignature[] {
  return signatures
    .filter((signature) => !context.isIgnored(signature))
    .map((signature) =>
      context.member(signature.declaration, label, () =>
        mapSignature(context, signature, label, isMethod),
      ),
    )
    .filter((signature) => signature !== undefined);
}
