import ts from 'typescript';
import type { ApiMembers } from '../model/api';
import { capitalise } from '../model/capitalise';
import { type Context, Unmapped } from './context';
import { mapEventArguments, mapOverloads } from './signatures';
import { typeArgumentsOf } from './type-names';
import { isOpaque, mapType } from './types';

export interface MemberSource {
  symbol: ts.Symbol;
  name: string;
  /** The class's name, or empty for an export. */
  owner: string;
  isStatic: boolean;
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
  // It is meant to cross as it is, and its signature may have no mapping.
  if (isOpaque(type)) return false;
  const { initializer, type: annotation } = node as ts.PropertyDeclaration;
  const isBound = !annotation && !!initializer && ts.isFunctionLike(initializer);
  return isBound || ts.isExportAssignment(node) || (isReadOnly(node) && !ts.isParameter(node));
}

export function isWritable(symbol: ts.Symbol): boolean {
  const node = symbol.valueDeclaration ?? symbol.declarations![0];
  if (!(symbol.flags & ts.SymbolFlags.Accessor) || ts.isPropertyDeclaration(node))
    return !isReadOnly(node);
  const setter = symbol.declarations!.find(ts.isSetAccessor);
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !!setter && !(ts.getCombinedModifierFlags(setter) & hidden);
}

/** Adds a member to `members`, or reports why it cannot cross. */
export function addMember(context: Context, members: ApiMembers, source: MemberSource): void {
  const { symbol, name, owner, isStatic } = source;
  const node = symbol.valueDeclaration ?? symbol.declarations![0];
  const type = context.checker.getTypeOfSymbol(symbol);
  const label = owner ? `${owner}.${name}` : name;
  const hint = owner + capitalise(name);
  const doc = context.docOf(symbol);

  if (isMethod(symbol, type, node)) {
    const overloads = mapOverloads(
      context,
      type.getNonNullableType().getCallSignatures(),
      label,
      true,
    );
    for (const overload of overloads) overload.doc ||= doc;
    if (overloads.length > 0) members.methods.push({ name, overloads });
  } else if (context.runtimeNameOf(type) === 'Signal') {
    const parameters = context.member(node, label, () => {
      if (isStatic)
        throw new Unmapped(type, 'a signal needs an object', 'Make it a field of a class');
      return mapEventArguments(context, typeArgumentsOf(context, type)[0], hint);
    });
    if (parameters) members.signals.push({ name, doc, parameters, event: false });
  } else if ((symbol.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.SetAccessor) {
    context.report('warning', node, `${label} is left out: a Qt property needs a getter`);
  } else {
    const mapped = context.member(node, label, () => mapType(context, type, hint));
    // A module's bindings cannot be assigned from outside.
    const writable = owner !== '' && isWritable(symbol);
    const isField = !(symbol.flags & ts.SymbolFlags.Accessor);
    const mirrored = isField && !isStatic && !context.isForeign(node);
    const refillable = mirrored && !writable && type.getSymbol()?.name === 'Array';
    if (mapped)
      members.properties.push({ name, doc, type: mapped, writable, mirrored, refillable });
  }
}
