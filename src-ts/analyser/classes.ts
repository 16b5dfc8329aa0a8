import ts from 'typescript';
import { type ApiClass, type ApiMethod, lineage, noMembers, type Type } from '../model/api';
import { type Context, Unmapped } from './context';
import { trackClass } from './instrument';
import { addMember } from './members';
import { mapEventArguments, mapOverloads } from './signatures';
import { capitalised, nameOfType, typeArgumentsOf } from './type-names';
import { isReachable } from './values';

/** A class, or an interface whose constructor the entry module exports. */
export function isClass(context: Context, type: ts.Type): boolean {
  const symbol = type.getSymbol();
  const isInstance =
    (type as ts.ObjectType).objectFlags &
    (ts.ObjectFlags.ClassOrInterface | ts.ObjectFlags.Reference);
  if (!symbol || !isInstance) return false;
  if (context.exports.get(symbol)?.value) return true;
  return !!(symbol.flags & ts.SymbolFlags.Class) && !context.isPlatform(symbol);
}

function basesOf(context: Context, type: ts.Type): ts.Type[] {
  if (type.isIntersection()) return type.types;
  const declared = (type as ts.TypeReference).target ?? type;
  return declared.isClassOrInterface() ? context.checker.getBaseTypes(declared) : [];
}

function extendsModel(context: Context, type: ts.Type): boolean {
  const isModel = context.runtimeNameOf(type)?.endsWith('Model');
  return isModel || basesOf(context, type).some((base) => extendsModel(context, base));
}

function isEmitter(type: ts.Type): boolean {
  return /^(EventEmitter|TypedEmitter)$/.test(type.getSymbol()?.name ?? '');
}

/** The nearest base that is wrapped. The members of those in between become the class's own. */
function wrappedBase(
  context: Context,
  type: ts.Type,
  isInstantiation: boolean,
): ts.Type | undefined {
  for (const base of basesOf(context, type)) {
    const isGeneric = typeArgumentsOf(context, base).length > 0;
    // The compiler does not offer the base of an instantiation with its type arguments filled in.
    const usable = isClass(context, base) && !(isInstantiation && isGeneric);
    if (usable && !isEmitter(base) && !context.isIgnored(base.symbol) && nameOfType(context, base))
      return base;
    const further = wrappedBase(context, base, isInstantiation || isGeneric);
    if (further) return further;
  }
  return undefined;
}

/** The `Events` of `extends EventEmitter<Events>`, however far up that stands. */
function eventMapOf(context: Context, type: ts.Type): ts.Type | undefined {
  const args = typeArgumentsOf(context, type);
  if (isEmitter(type)) return args[0];
  const map = basesOf(context, type)
    .map((base) => eventMapOf(context, base))
    .find(Boolean);
  const parameters: readonly ts.Type[] = (type as ts.TypeReference).target?.typeParameters ?? [];
  return map && (args[parameters.indexOf(map)] ?? map);
}

function addEvents(context: Context, model: ApiClass, type: ts.Type, known: Set<string>): void {
  const map = eventMapOf(context, type);
  if (!map || !(map.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return;
  if (context.checker.isTupleType(map)) return;
  for (const event of map.getProperties()) {
    const { name } = event;
    if (known.has(name) || !isReachable(context, event)) continue;
    const parameters = context.member(
      event.declarations?.[0],
      `${model.name}, event '${name}'`,
      () =>
        mapEventArguments(
          context,
          context.checker.getTypeOfSymbol(event),
          model.name + capitalised(name),
        ),
    );
    if (parameters)
      model.members.signals.push({ name, doc: context.docOf(event), parameters, event: true });
  }
}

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
    return (
      !context.isPlatform(member) &&
      !/^(EventEmitter|TypedEmitter)$/.test(parent.name?.getText() ?? '')
    );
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
  for (const symbol of membersOf(context, type, type.symbol)) {
    const { name } = symbol;
    const original = base?.getProperty(name);
    const isOverride =
      original?.declarations?.[0] !== symbol.declarations?.[0] && methods.has(name);
    if (original && isReachable(context, original) && !isOverride) continue;
    addMember(context, model.members, { symbol, name, owner: model.name, isStatic: false });
  }
  // A call finds an override by itself.
  model.members.methods = model.members.methods.filter(
    (method) => !methods.has(method.name) || shapeOf(methods.get(method.name)!) !== shapeOf(method),
  );
  const events = inherited.flatMap(({ signals }) => signals).filter(({ event }) => event);
  addEvents(context, model, type, new Set(events.map(({ name }) => name)));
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
  const modifiers = (node?: ts.Declaration): number =>
    node ? ts.getCombinedModifierFlags(node) : 0;
  if (modifiers(symbol.valueDeclaration) & ts.ModifierFlags.Abstract) return;
  const open = side
    .getConstructSignatures()
    .filter(
      ({ declaration }) =>
        !(modifiers(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    )
    // `class Failure extends Error {}` has no constructor of the user's to correct.
    .filter(
      ({ declaration }) =>
        !declaration ||
        !model.id ||
        !context.program.isSourceFileDefaultLibrary(declaration.getSourceFile()) ||
        declaration.parameters.length < 2,
    );
  model.constructors = mapOverloads(context, open, `${model.name}.constructor`, false);
}

function checkQmlTags(context: Context, model: ApiClass, node: ts.Node | undefined): void {
  const { name, singleton } = model.qml;
  if (name !== undefined && !/^[A-Z]\w*$/.test(name))
    context.report(
      'error',
      node,
      `${model.name}: @qmlName needs one word that starts with a capital, not '${name}'`,
    );
  const isCreatable = model.constructors.some(({ parameters }) =>
    parameters.every((p) => p.optional),
  );
  if (singleton && !isCreatable)
    context.report(
      'error',
      node,
      `${model.name}: @qmlSingleton needs a public constructor whose arguments are all optional`,
    );
}

/** `Box<any>` and `Box<T>` are the generic class itself. */
function normalised(context: Context, type: ts.Type): ts.Type {
  const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter;
  const isOpen = typeArgumentsOf(context, type).every((argument) => argument.flags & open);
  return isOpen ? ((type as ts.TypeReference).target ?? type) : type;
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
    const tag = (name: string): string | undefined =>
      generic
        ? undefined
        : ts.getJSDocTags(node ?? symbol.declarations![0]).some((t) => t.tagName.text === name)
          ? context.tagOf(symbol, name)
          : undefined;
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
      qml: {
        name: tag('qmlName'),
        singleton: tag('qmlSingleton') !== undefined,
        uncreatable: tag('qmlUncreatable') !== undefined,
      },
    };
    context.pending.push(() => {
      addInstanceMembers(context, model, type, baseType);
      // A class that the module only hands out is its own to construct.
      if (value && !generic && (id ?? value.exportedAs))
        addStaticSide(context, model, symbol, value.type);
      checkQmlTags(context, model, node);
    });
    return model;
  });
}
