import ts from 'typescript';
import { type ApiClass, type ApiMethod, lineage, noMembers, type Type } from '../model/api';
import { type Context, Unmapped } from './context';
import { eventsOf } from './events';
import { extendsModel, isEmitter, wrappedBase } from './hierarchy';
import { trackClass } from './tracked-classes';
import { addMember, isWritable } from './members';
import { checkQmlTags, qmlTagsOf, readMemberTags } from './qml-tags';
import { mapOverloads } from './signatures';
import { nameOfType, normalised } from './type-names';
import { isReachable } from './values';

function shapeOf({ overloads }: ApiMethod): string {
  return JSON.stringify(overloads, (key, value) =>
    key === 'doc' || key === 'name' ? undefined : value,
  );
}

/** The public members, without what the class inherits from EventEmitter, Error and their like. */
function membersOf(context: Context, type: ts.Type, owner: ts.Symbol): ts.Symbol[] {
  return type.getProperties().filter((member) => {
    const parent = member.declarations?.[0]?.parent as ts.NamedDeclaration | undefined;
    if (!parent || !isReachable(context, member)) return false;
    if (owner.declarations?.includes(parent)) return true;
    return !context.isPlatform(member) && !isEmitter(parent.name?.getText());
  });
}

function addInstanceMembers(
  context: Context,
  model: ApiClass,
  type: ts.Type,
  base?: ts.Type,
): void {
  const inherited = lineage(context.api, model)
    .slice(0, -1)
    .map(({ members }) => members);
  const methods = new Map(inherited.flatMap((members) => members.methods).map((m) => [m.name, m]));
  const properties = new Map(
    inherited.flatMap((members) => members.properties).map((p) => [p.name, p]),
  );
  for (const symbol of membersOf(context, type, type.symbol)) {
    const { name } = symbol;
    const original = base?.getProperty(name);
    const isNew = !original || !isReachable(context, original);
    const isRedeclared = original?.declarations?.[0] !== symbol.declarations?.[0];
    const property = properties.get(name);
    if (isNew || (isRedeclared && methods.has(name)))
      addMember(context, model.members, { symbol, name, owner: model.name, isStatic: false });
    // Code that holds the base reads the same value, so a narrowed property keeps the base's type.
    else if (isRedeclared && property && !property.writable && isWritable(symbol))
      model.members.properties.push({ ...property, writable: true });
  }
  // A call finds an override by itself.
  model.members.methods = model.members.methods.filter(
    (method) => !methods.has(method.name) || shapeOf(methods.get(method.name)!) !== shapeOf(method),
  );
  const events = inherited.flatMap(({ signals }) => signals).filter(({ event }) => event);
  const known = events.map(({ name }) => name);
  model.members.signals.push(...eventsOf(context, type, model.name, known));
}

function addStaticSide(context: Context, model: ApiClass, symbol: ts.Symbol, side: ts.Type): void {
  for (const member of membersOf(context, side, symbol)) {
    // What a merged namespace exports is no member of the class.
    const isMember = member.flags & ts.SymbolFlags.ClassMember && member.name !== 'prototype';
    const holdsClass = context.checker.getTypeOfSymbol(member).getConstructSignatures().length > 0;
    if (isMember && !holdsClass)
      addMember(context, model.statics, {
        symbol: member,
        name: member.name,
        owner: model.name,
        isStatic: true,
      });
  }
  if (hasModifier(symbol.valueDeclaration, ts.ModifierFlags.Abstract)) return;
  const offered = side.getConstructSignatures().filter((item) => isOffered(context, model, item));
  model.constructors = mapOverloads(context, offered, `${model.name}.constructor`, false);
}

function hasModifier(node: ts.Declaration | undefined, flags: ts.ModifierFlags): boolean {
  return node !== undefined && (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

function isOffered(context: Context, model: ApiClass, { declaration }: ts.Signature): boolean {
  if (!declaration) return true;
  if (hasModifier(declaration, ts.ModifierFlags.NonPublicAccessibilityModifier)) return false;
  // `class Failure extends Error {}` has no constructor of the user's to correct.
  const isBuiltIn = context.program.isSourceFileDefaultLibrary(declaration.getSourceFile());
  return model.foreign || !isBuiltIn || declaration.parameters.length < 2;
}

export function classType(context: Context, instance: ts.Type): Type & { kind: 'named' } {
  const type = normalised(context, instance);
  const { symbol } = type;
  if (context.isIgnored(symbol)) throw new Unmapped(type, 'it is tagged @qtIgnore');
  if (extendsModel(context, type)) {
    const advice = 'Hold the model in a field of your class, rather than extend it';
    throw new Unmapped(type, 'it extends a model', advice);
  }
  const generic = ((type as ts.TypeReference).target ?? type) !== type;
  const baseType = wrappedBase(context, type, generic);
  // The base is declared first, so that its members are known first.
  const base = baseType && classType(context, baseType).key;

  return context.declare(type, () => {
    const node = symbol.declarations?.find(ts.isClassLike);
    const value = context.exports.get(symbol)?.value;
    const id = node && trackClass(context, node);
    const model: ApiClass = {
      kind: 'class',
      name: nameOfType(context, type) ?? 'Anonymous',
      doc: context.docOf(symbol),
      id,
      exportedAs: value?.exportedAs,
      foreign: id === undefined,
      generic,
      base,
      constructors: [],
      members: noMembers(),
      statics: noMembers(),
      qml: qmlTagsOf(generic ? undefined : (node ?? symbol.declarations![0])),
    };
    context.pending.push(() => {
      addInstanceMembers(context, model, type, baseType);
      // A class that the module only hands out is its own to construct.
      if (value && !generic && (id ?? value.exportedAs))
        addStaticSide(context, model, symbol, value.type);
      readMemberTags(context, model, type, baseType);
      checkQmlTags(context, model, node);
    });
    return model;
  });
}
