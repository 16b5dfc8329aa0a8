/**
 * Which members a wrapped class has.
 *
 * @module
 */
import ts from 'typescript';
import { type ApiClass, type ApiMembers, type ApiMethod, lineage } from '../model/api';
import type { Context } from './context';
import { addEvents } from './events';
import { isEmitter } from './hierarchy';
import { addMember, isWritable } from './members';
import { mapOverloads } from './signatures';
import { isReachable } from './values';

/** A class that is being wrapped. `node` is its declaration, or that of its export. */
export interface ClassSource {
  model: ApiClass;
  type: ts.Type;
  base: ts.Type | undefined;
  node: ts.Declaration;
}

/** Signals take the place of these. */
const emitterMethods =
  /^(on|once|off|emit|eventNames|dispatchEvent|listener(s|Count)|(add|remove|prepend|raw|[gs]etMax)\w*Listeners?)$/;

function shapeOf({ overloads }: ApiMethod): string {
  return JSON.stringify(overloads, (key, value) =>
    key === 'doc' || key === 'name' ? undefined : value,
  );
}

/** Whether the class or a base of the user's or a package's declares it, other than an emitter. */
function isBasic(context: Context, member: ts.Symbol, owner: ts.Symbol | undefined): boolean {
  const parent = member.declarations?.[0]?.parent as ts.NamedDeclaration | undefined;
  if (!parent) return false;
  if (owner?.declarations?.includes(parent)) return true;
  return !context.isPlatform(member) && !isEmitter(parent.name?.getText());
}

function inheritedBy(context: Context, model: ApiClass): ApiMembers[] {
  return lineage(context.api, model)
    .slice(0, -1)
    .map(({ members }) => members);
}

/** Adds what the base lacks, or has otherwise. Returns the overrides of what it has yet to get. */
function addDeclared(context: Context, source: ClassSource, symbols: ts.Symbol[]): ts.Symbol[] {
  const { model, base, node } = source;
  const inherited = inheritedBy(context, model);
  const methods = new Map(inherited.flatMap((members) => members.methods).map((m) => [m.name, m]));
  const properties = new Map(
    inherited.flatMap((members) => members.properties).map((p) => [p.name, p]),
  );
  const isLate = !context.agenda.isFirstPass || undefined;
  const undecided = symbols.filter((symbol) => {
    const { name } = symbol;
    const original = base?.getProperty(name);
    const isNew = !original || !isReachable(context, original);
    const isRedeclared = original?.declarations?.[0] !== symbol.declarations?.[0];
    const property = properties.get(name);
    if (isNew || (isRedeclared && (methods.has(name) || (isLate && !property))))
      addMember(context, model.members, {
        symbol,
        name,
        owner: model.name,
        isStatic: false,
        fallback: node,
      });
    // Code that holds the base reads the same value, so a narrowed property keeps the base's type.
    else if (isRedeclared && property && !property.writable && isWritable(symbol))
      model.members.properties.push({ ...property, writable: true, isLate });
    else return isRedeclared && !property;
    return false;
  });
  // A call finds an override by itself.
  const isRepeat = (method: ApiMethod): boolean =>
    methods.has(method.name) && shapeOf(methods.get(method.name)!) === shapeOf(method);
  const kept = model.members.methods.filter((method) => !isRepeat(method));
  model.members.methods.splice(0, Infinity, ...kept);
  return undecided;
}

export function addInstanceMembers(context: Context, source: ClassSource): void {
  const { model, type, node } = source;
  const all = type.getProperties().filter((member) => isReachable(context, member));
  const basic = all.filter((member) => isBasic(context, member, type.symbol));
  const undecided = addDeclared(context, source, basic);
  const events = (): string[] =>
    lineage(context.api, model)
      .flatMap(({ members }) => members.signals)
      .flatMap(({ name, event }) => (event ? name : []));
  addEvents(context, type, { name: model.name, node }, model.members.signals, (name) =>
    events().includes(name),
  );
  context.agenda.later(() => {
    // A package's emitter that declares no events would otherwise be mute.
    const isMute = model.foreign && events().length === 0;
    const others = all.filter(({ name }, i) => {
      if (basic.includes(all[i]) || name.startsWith('_')) return false;
      return !emitterMethods.test(name) || (isMute && /^(on|once|emit)$/.test(name));
    });
    addDeclared(context, source, [...undecided, ...others]);
  });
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

/** `side` is the type of the constructor. */
export function addStaticSide(context: Context, source: ClassSource, side: ts.Type): void {
  const { model, type, node } = source;
  for (const symbol of side.getProperties()) {
    const { name, flags } = symbol;
    if (
      name === 'prototype' ||
      !isReachable(context, symbol) ||
      !isBasic(context, symbol, type.symbol)
    )
      continue;
    const add = (): void =>
      addMember(context, model.statics, {
        symbol,
        name,
        owner: model.name,
        isStatic: true,
        fallback: node,
      });
    const isMember = flags & ts.SymbolFlags.ClassMember;
    const holdsClass = context.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
    if (isMember && !holdsClass) add();
    // What the user's merged namespace exports is an export of its own.
    else if (isMember || model.foreign) context.agenda.later(add);
  }
  if (hasModifier(type.symbol?.valueDeclaration, ts.ModifierFlags.Abstract)) return;
  const offered = side.getConstructSignatures().filter((item) => isOffered(context, model, item));
  const site = { node, label: `${model.name}.constructor` };
  mapOverloads(context, offered, site, 'constructor', model.constructors);
}
