/**
 * Enums and structs.
 *
 * @module
 */
import ts from 'typescript';
import { type ApiEnum, type ApiStruct, embeds, type Type } from '../model/api';
import { capitalise } from '../model/capitalise';
import { type Context, Unmapped } from './context';
import { isFromPackage, nameOfType, normalised } from './type-names';
import { mapType } from './types';

export function enumType(context: Context, type: ts.Type): Type {
  const symbol =
    type.symbol.flags & ts.SymbolFlags.EnumMember
      ? context.checker.getSymbolAtLocation(
          (type.symbol.valueDeclaration as ts.EnumMember).parent.name,
        )!
      : type.symbol;
  return context.declare(type, (): ApiEnum => {
    const members = symbol
      .declarations!.filter(ts.isEnumDeclaration)
      .flatMap((node) => node.members);
    return {
      kind: 'enum',
      name: context.exports.get(symbol)?.name ?? symbol.name,
      doc: context.docOf(symbol),
      members: members.map((member) => {
        const value = context.checker.getConstantValue(member);
        if (value === undefined) throw new Unmapped(type, 'a member is computed at run time');
        const own = context.checker.getSymbolAtLocation(member.name)!;
        return { name: own.name, doc: context.docOf(own), value };
      }),
    };
  });
}

/** Whether a member has a name that Qt could use, and is public. */
export function isReachable(context: Context, member: ts.Symbol): boolean {
  const node = member.valueDeclaration ?? member.declarations?.[0];
  const hidden =
    node && ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  return !hidden && !/^__[@#]/.test(member.escapedName as string) && !context.isIgnored(member);
}

function fillStruct(context: Context, struct: ApiStruct, type: ts.Type): void {
  for (const member of context.checker.getPropertiesOfType(type)) {
    if (!isReachable(context, member)) continue;
    const node = member.declarations?.[0] ?? type.aliasSymbol?.declarations?.[0];
    const memberType = context.checker.getTypeOfSymbol(member);
    const mapped = context.member(node, `${struct.name}.${member.name}`, () => {
      const field = mapType(context, memberType, struct.name + capitalise(member.name));
      if (!embeds(context.api, field, struct, false)) return field;
      throw new Unmapped(memberType, 'it contains itself without end', 'Make the member optional');
    });
    const readonly = !!node && !!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly);
    const doc = context.docOf(member);
    if (mapped) struct.fields.push({ name: member.name, doc, type: mapped, readonly });
  }
}

export function structType(context: Context, used: ts.Type, hint: string): Type {
  const type = isFromPackage(context, used) ? normalised(context, used) : used;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (symbol && context.isIgnored(symbol)) throw new Unmapped(type, 'it is tagged @qtIgnore');
  return context.declare(type, () => {
    const name = nameOfType(context, type) ?? hint;
    const doc = context.isPlatform(symbol) ? '' : context.docOf(symbol);
    const struct: ApiStruct = { kind: 'struct', name, doc, fields: [] };
    context.pending.push(() => fillStruct(context, struct, type));
    return struct;
  });
}
