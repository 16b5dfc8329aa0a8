import ts from 'typescript';
import { type ApiMembers, type ApiMethod, present, type Type } from '../model/api';
import { capitalise } from '../model/capitalise';
import type { Context } from './context';
import { mapEventArguments, mapOverloads } from './signatures';
import { typeArgumentsOf } from './type-names';
import { isOpaque, mapType, orUndefined } from './types';

export interface MemberSource {
  symbol: ts.Symbol;
  name: string;
  /** The class's name, or empty for an export. */
  owner: string;
  isStatic: boolean;
  /** What to blame for a member that has no declaration, as a mapped type's may lack. */
  fallback: ts.Declaration;
}

function isReadOnly(node: ts.Declaration): boolean {
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node))
    return !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const);
  return !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
}

/** A method, or a field that is one in all but syntax, such as `close = () => {}`. */
function isMethod(symbol: ts.Symbol, type: ts.Type, node: ts.Declaration): boolean {
  if (symbol.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Function)) return true;
  if (type.getCallSignatures().length === 0 || symbol.flags & ts.SymbolFlags.Accessor) return false;
  // It is meant to cross as it is.
  if (isOpaque(type)) return false;
  const { initializer, type: annotation } = node as ts.PropertyDeclaration;
  const isBound = !annotation && !!initializer && ts.isFunctionLike(initializer);
  return isBound || ts.isExportAssignment(node) || (isReadOnly(node) && !ts.isParameter(node));
}

export function isWritable(symbol: ts.Symbol): boolean {
  const node = symbol.valueDeclaration ?? symbol.declarations?.[0];
  if (!node) return true;
  if (!(symbol.flags & ts.SymbolFlags.Accessor) || ts.isPropertyDeclaration(node))
    return !isReadOnly(node);
  const setter = symbol.declarations!.find(ts.isSetAccessor);
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !!setter && !(ts.getCombinedModifierFlags(setter) & hidden);
}

/** Adds a member to `members`, now or in the second pass. */
export function addMember(context: Context, members: ApiMembers, source: MemberSource): void {
  const { symbol, name, owner, isStatic } = source;
  const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0];
  const node = declaration ?? source.fallback;
  const type = context.checker.getTypeOfSymbol(symbol);
  const site = { node, label: owner ? `${owner}.${name}` : name };
  const hint = owner + capitalise(name);
  const doc = context.docOf(symbol);
  const isSignal = context.runtimeNameOf(type) === 'Signal';
  const signatures = type.getNonNullableType().getCallSignatures();

  if (declaration ? isMethod(symbol, type, node) : signatures.length > 0) {
    const method: ApiMethod = { name, overloads: [] };
    mapOverloads(context, signatures, site, 'method', method.overloads, (overload) => {
      overload.doc ||= doc;
      if (method.overloads.length > 1) return;
      method.isLate = overload.isLate;
      members.methods.push(method);
    });
  } else if (isSignal && !isStatic) {
    context.member(
      site,
      () => mapEventArguments(context, typeArgumentsOf(context, type)[0], hint),
      (parameters, isLate) => members.signals.push({ name, doc, parameters, event: false, isLate }),
    );
  } else {
    // A module's bindings cannot be assigned from outside.
    const writable = owner !== '' && isWritable(symbol);
    const isField = !(symbol.flags & ts.SymbolFlags.Accessor);
    const mirrored = isField && !isStatic && !context.isForeign(node);
    const refillable = mirrored && !writable && type.getSymbol()?.name === 'Array';
    const lacksGetter = (symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.SetAccessor;
    const map = (): Type => {
      if (isSignal) return context.referLate(type, 'only a field of an object can be a Qt signal');
      const mapped = mapType(context, type, hint);
      if (isField && present(mapped).kind === 'iterator')
        return context.refer(type, 'reading a copy would use it up');
      return lacksGetter ? orUndefined(mapped) : mapped;
    };
    const add = (): void =>
      context.member(site, map, (mapped, isLate) =>
        members.properties.push({
          name,
          doc,
          type: mapped,
          writable,
          mirrored,
          refillable,
          isLate,
        }),
      );
    if (lacksGetter) context.agenda.later(add);
    else add();
  }
}
