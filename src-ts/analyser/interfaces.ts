/**
 * Tells an interface that describes an object with behaviour from one that describes data.
 *
 * @module
 */
import ts from 'typescript';
import type { Context } from './context';
import { isClass } from './hierarchy';
import { partsOf } from './types';

/** An interface that C++ may want to implement has fewer. */
const maxMethods = 8;

/** A method, or a required property that is a function. An optional one is a callback. */
export function isMethodOf({ checker }: Context, member: ts.Symbol): boolean {
  if (member.flags & ts.SymbolFlags.Method) return true;
  const isOptional = member.flags & ts.SymbolFlags.Optional;
  return !isOptional && checker.getTypeOfSymbol(member).getCallSignatures().length > 0;
}

function hasMethods(type: ts.Type): boolean {
  return type.getProperties().some(({ flags }) => flags & ts.SymbolFlags.Method);
}

/** The interfaces with methods that a value holds, and whether it must hold each. */
function linksOf(context: Context, type: ts.Type): [ts.Type, boolean][] {
  const { checker } = context;
  return type
    .getProperties()
    .filter(({ flags }) => !(flags & ts.SymbolFlags.Method))
    .flatMap((member) => {
      const declared = checker.getTypeOfSymbol(member);
      return partsOf(declared)
        .map((part) => (checker.isArrayType(part) ? part.getNumberIndexType()! : part))
        .filter((part) => part.isClassOrInterface() && !isClass(context, part))
        .filter((part) => !context.isPlatform(part.symbol) && hasMethods(part))
        .map((part): [ts.Type, boolean] => [part, part === declared]);
    });
}

/** Whether a value has a part that always points back at it, as a row does at its sheet. */
function isCyclic(context: Context, type: ts.Type): boolean {
  return linksOf(context, type).some(([part, isRequired]) =>
    linksOf(context, part).some(
      ([back, isBackRequired]) => back === type && (isRequired || isBackRequired),
    ),
  );
}

/** Why a package's interface is of no use as a struct, if it is not. */
export function reasonAgainstCopy(context: Context, type: ts.Type): string | undefined {
  if (hasMethods(type) && isCyclic(context, type))
    return 'it has methods, and parts that lead back to it';
  if (context.isBasic) return undefined;
  let methods = 0;
  const isLarge = type
    .getProperties()
    .some((member) => isMethodOf(context, member) && ++methods > maxMethods);
  return isLarge ? `it has more than ${maxMethods} methods` : undefined;
}
