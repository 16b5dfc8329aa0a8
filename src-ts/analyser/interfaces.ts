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

function countMethods(type: ts.Type): number {
  return type.getProperties().filter(({ flags }) => flags & ts.SymbolFlags.Method).length;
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
        .filter((part) => !context.isPlatform(part.symbol) && countMethods(part) > 0)
        .map((part): [ts.Type, boolean] => [part, part === declared]);
    });
}

/** Whether a value has a part that always points back at it, as a row does at its sheet. */
function isCyclic(context: Context, type: ts.Type): boolean {
  return linksOf(context, type).some(([part, isRequired]) =>
    linksOf(context, part).some(([back, isBackRequired]) => back === type && (isRequired || isBackRequired)),
  );
}

/** Why a package's interface is of no use as a struct, if it is not. */
export function reasonAgainstCopy(context: Context, type: ts.Type): string | undefined {
  const methods = countMethods(type);
  if (methods === 0) return undefined;
  if (isCyclic(context, type)) return 'it has methods, and parts that lead back to it';
  const isBasic = context.agenda.isFirstPass && !context.budget.isCrowded;
  return !isBasic && methods > maxMethods ? `it has more than ${maxMethods} methods` : undefined;
}
