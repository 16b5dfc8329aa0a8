import ts from 'typescript';
import { type ApiParameter, type ApiSignature, mentions, present, type Type } from '../model/api';
import { capitalise } from '../model/capitalise';
import { Postponed } from './agenda';
import type { Context, Site } from './context';
import { isMethodOf } from './interfaces';
import { mapResult, mapType, orUndefined, partsOf } from './types';
import { plainestFunction } from './unions';

interface Declared {
  name: string;
  type: ts.Type;
  optional: boolean;
  rest: boolean;
}

/** Who calls through a signature: Qt for the first two, and either side for a function value. */
type Callee = 'method' | 'constructor' | 'function';

/** A signature of the first pass, with what that has had to leave to the second. */
interface Mapped {
  signature: ApiSignature;
  /** The indexes of the parameters that are a QVariant for now, since they have a union. */
  vague: number[];
  /** All parameters, of which the signature may lack the last. */
  declared: Declared[];
  hint: string;
}

/** The parameters that a tuple spells, or the rest parameter that an array does. */
function spread(context: Context, list: ts.Type, name: string): Declared[] {
  const rest = { name, type: list, optional: true, rest: true };
  if (!context.checker.isTupleType(list)) return [rest];
  const { elementFlags, labeledElementDeclarations, fixedLength } = (list as ts.TupleTypeReference)
    .target;
  const types = context.checker.getTypeArguments(list as ts.TypeReference);
  const fixed = elementFlags.slice(0, fixedLength).map((flags, i) => {
    const label = labeledElementDeclarations?.[i]?.name;
    return {
      name: label && ts.isIdentifier(label) ? label.text : `arg${i + 1}`,
      type: types[i],
      optional: !!(flags & ts.ElementFlags.Optional),
      rest: false,
    };
  });
  if (fixedLength === elementFlags.length) return fixed;
  context.agenda.beyondBasics();
  return [...fixed, { ...rest, type: context.checker.getUnknownType() }];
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
  const referrals = context.referrals.length;
  const type = mapType(context, declared.type, hint + capitalise(name));
  if (!rest) return { name, type: optional ? orUndefined(type) : type, optional };
  if (type.kind === 'list') return { name, type, optional, rest };
  context.referrals.length = referrals;
  return { name, type: { kind: 'list', of: [{ kind: 'any' }] }, optional, rest };
}

/**
 * C++ may give a QVariant or an object where a package takes a union, a reference, or an interface
 * that one of its classes may implement. A basic struct keeps its type, which braces can make.
 */
function loosened(context: Context, parameter: ApiParameter, { type }: Declared): ApiParameter {
  const has = (...kinds: string[]): boolean =>
    mentions(parameter.type, ({ kind }) => kinds.includes(kind));
  const named = present(parameter.type);
  const isInterface =
    !context.isBasic &&
    named.kind === 'named' &&
    context.api.declarations[named.key].kind === 'struct' &&
    type
      .getNonNullableType()
      .getProperties()
      .some((member) => isMethodOf(context, member));
  // A QVariant cannot hold a lambda.
  const isWide = named.kind !== 'function' && has('union', 'alike', 'reference');
  return (isInterface || isWide) && !parameter.rest ? { ...parameter, loose: true } : parameter;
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

/** In the first pass a union is a QVariant, and optional arguments end at one that is not basic. */
function mapPackageParameters(
  context: Context,
  { declared, hint, vague }: Omit<Mapped, 'signature'>,
): ApiParameter[] {
  const { agenda, checker } = context;
  const parameters: ApiParameter[] = [];
  for (const parameter of declared) {
    const basic = (type: ts.Type): ApiParameter | Postponed =>
      agenda.tryBasic(() => mapParameter(context, { ...parameter, type }, hint));
    let mapped = basic(parameter.type);
    if (mapped instanceof Postponed && mapped.isUnion) {
      // A QVariant cannot hold a lambda.
      const plainest = plainestFunction(partsOf(parameter.type.getNonNullableType()));
      if (!plainest && !parameter.rest) vague.push(parameters.length);
      mapped = basic(plainest ?? checker.getUnknownType());
    }
    if (mapped instanceof Postponed && parameter.optional) break;
    if (mapped instanceof Postponed) agenda.beyondBasics(mapped.isUnion);
    parameters.push(mapped instanceof Postponed ? mapParameter(context, parameter, hint) : mapped);
  }
  return parameters;
}

/** A method's trailing AbortSignal is hidden. */
function mapSignature(
  context: Context,
  signature: ts.Signature,
  label: string,
  callee: Callee,
): Mapped {
  const hint = label.split('.').map(capitalise).join('');
  const declared = declaredParameters(context, signature);
  const aborts =
    callee === 'method' && declared.length > 0 && isAbortSignal(context, declared.at(-1)!);
  if (aborts) declared.pop();

  const vague: number[] = [];
  const isForeign = !!signature.declaration && context.isForeign(signature.declaration);
  let parameters = isForeign
    ? mapPackageParameters(context, { declared, hint, vague })
    : declared.map((parameter) => mapParameter(context, parameter, hint));
  if (isForeign && callee !== 'function')
    parameters = parameters.map((parameter, i) => loosened(context, parameter, declared[i]));
  const result = mapResult(context, signature.getReturnType(), `${hint}Result`);
  const doc = context.docOf(signature);
  const abortAt = aborts ? { abortAt: declared.length } : {};
  return { signature: { parameters, result, doc, ...abortAt }, vague, declared, hint };
}

/** The parameters that the first pass has left out. */
function mapFurther(context: Context, { signature, declared, hint }: Mapped): ApiParameter[] {
  return declared
    .slice(signature.parameters.length)
    .map((parameter) => mapParameter(context, parameter, hint));
}

/** A lambda fixes its parameters, so C++ keeps those of the first pass. QML gets all. */
export function functionType(context: Context, call: ts.Signature, hint: string): Type {
  const mapped = mapSignature(context, call, hint, 'function');
  const { parameters, result } = mapped.signature;
  const type: Type = { kind: 'function', of: [result, ...parameters.map((p) => p.type)] };
  if (parameters.at(-1)?.rest) type.rest = true;
  if (parameters.length === mapped.declared.length) return type;
  const { site } = context;
  context.agenda.later(() => {
    const further = context.at(site, () => mapFurther(context, mapped));
    type.of.push(...further.map((parameter) => parameter.type));
    type.inCpp = parameters.length;
    context.pay(site, [type]);
    if (further.at(-1)!.rest) type.rest = true;
  });
  return type;
}

/** Gives a signature of the first pass its exact parameters. Returns any overload that it needs. */
function complete(context: Context, mapped: Mapped, callee: Callee): ApiSignature | undefined {
  const { signature, vague, declared, hint } = mapped;
  const further = mapFurther(context, mapped).map((parameter, i) =>
    loosened(context, parameter, declared[signature.parameters.length + i]),
  );
  signature.basicParameters = signature.parameters;
  signature.parameters = signature.parameters.map((parameter, i) => {
    const exact = vague.includes(i) && mapParameter(context, declared[i], hint);
    return exact && exact.type.kind !== 'any' ? { ...exact, loose: true } : parameter;
  });
  const parameters = [...signature.parameters, ...further];
  context.pay(
    context.site,
    parameters.map(({ type }) => type),
  );
  if (callee === 'method') signature.parameters = parameters;
  // A constructor's last argument is the parent, so it cannot gain others.
  else if (further.length > 0)
    return { ...signature, parameters, basicParameters: undefined, isLate: true };
  return undefined;
}

/**
 * Keeps `overloads` filled with the signatures that have been mapped, in their own order. `onAdded`
 * hears of each. `site` stands for a signature that has no declaration.
 */
export function mapOverloads(
  context: Context,
  signatures: readonly ts.Signature[],
  site: Site,
  callee: Exclude<Callee, 'function'>,
  overloads: ApiSignature[],
  onAdded?: (overload: ApiSignature) => void,
): void {
  const ranks = new Map<ApiSignature, number>();
  function add(overload: ApiSignature | undefined, rank: number): void {
    if (!overload) return;
    ranks.set(overload, rank);
    overloads.push(overload);
    overloads.sort((a, b) => ranks.get(a)! - ranks.get(b)!);
    onAdded?.(overload);
  }
  signatures.forEach((signature, rank) => {
    if (context.isIgnored(signature)) return;
    const place = { node: signature.declaration ?? site.node, label: site.label };
    context.member(
      place,
      () => mapSignature(context, signature, site.label, callee),
      (mapped, isLate) => {
        add(Object.assign(mapped.signature, { isLate }), rank);
        if (mapped.vague.length > 0 || mapped.declared.length > mapped.signature.parameters.length)
          context.agenda.later(() =>
            add(
              context.at(place, () => complete(context, mapped, callee)),
              rank,
            ),
          );
      },
    );
  });
}
