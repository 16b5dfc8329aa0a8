/**
 * Describes what the entry module exports.
 *
 * @module
 */
import ts from 'typescript';
import { type ApiExports, noMembers } from '../model/api';
import { capitalise } from '../model/capitalise';
import { isBound } from './bound-classes';
import type { Context } from './context';
import { type EntryExport, exportsOf } from './entry-exports';
import { eventMapOf } from './events';
import { addMember } from './members';
import { mapType } from './types';

/** What `new` makes of the constructor. A mixin's `any[]` adds its members to the others' result. */
function instanceOf(context: Context, symbol: ts.Symbol): ts.Type | undefined {
  const { checker } = context;
  if (symbol.flags & ts.SymbolFlags.Class) return checker.getDeclaredTypeOfSymbol(symbol);
  if (!(symbol.flags & ts.SymbolFlags.Value)) return undefined;
  return checker.getTypeOfSymbol(symbol).getConstructSignatures()[0]?.getReturnType();
}

/** The type that an export declares, or of which it is the constructor. Records its name. */
function exportedType(context: Context, item: EntryExport): ts.Type | undefined {
  const { checker, exports } = context;
  const { symbol, exportedAs, name, isValue, isNamed } = item;
  if (item.isNamespace) return undefined;
  const named = { name, isNamed, node: symbol.declarations![0] };
  const instance = instanceOf(context, symbol);
  const isAnonymous = instance?.getSymbol()?.flags === ts.SymbolFlags.TypeLiteral;
  const key = instance?.isIntersection() || isAnonymous ? instance : instance?.getSymbol();
  if (key) {
    const value = {
      exportedAs: isValue ? exportedAs : undefined,
      type: checker.getTypeOfSymbol(symbol),
    };
    if (!exports.get(key)?.value) exports.set(key, { ...named, value });
    exports.get(key)!.isNamed ||= isNamed;
    return instance;
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) return undefined;
  if (!exports.has(symbol)) exports.set(symbol, named);
  return checker.getDeclaredTypeOfSymbol(symbol);
}

class ExportedMembers {
  readonly model: ApiExports = {
    kind: 'exports',
    name: 'Exports',
    doc: '',
    foreign: true,
    statics: noMembers(),
  };
  /** The paths of the values that stand in namespaces. */
  readonly nested: string[][] = [];

  constructor(private readonly context: Context) {
    context.api.declarations.push(this.model);
  }

  /** `type` is missing for a plain value, and false for one that needs no declaration. */
  add(item: EntryExport, type: ts.Type | undefined | false): void {
    const { symbol, isValue, isNamespace } = item;
    const isClass = type !== undefined && instanceOf(this.context, symbol) !== undefined;
    if (isValue && item.steps.length > 1) this.nested.push(item.steps);
    if (type) this.#addType(item, type, isClass);
    if (isNamespace) this.context.agenda.later(() => this.#addReference(item, 'it is a namespace'));
    else if (isValue && !isClass && !(symbol.flags & ts.SymbolFlags.Enum)) this.#addValue(item);
  }

  #addValue({ symbol, exportedAs, name }: EntryExport): void {
    const { context, model } = this;
    const fallback = symbol.declarations![0];
    model.foreign &&= context.isForeign(fallback);
    addMember(context, model.statics, {
      symbol,
      name: exportedAs,
      owner: '',
      isStatic: true,
      fallback,
    });
    if (exportedAs === 'default') model.defaultName = name;
  }

  #addReference({ symbol, exportedAs: name, name: declared }: EntryExport, reason: string): void {
    const { context, model } = this;
    const site = { node: symbol.declarations![0], label: name };
    const type = context.at(site, () =>
      context.refer(context.checker.getTypeOfSymbol(symbol), reason),
    );
    const doc = context.docOf(symbol);
    model.statics.properties.push({
      name,
      doc,
      type,
      writable: false,
      mirrored: false,
      isLate: true,
    });
    if (name === 'default') model.defaultName = declared;
  }

  #addType(item: EntryExport, type: ts.Type, isClass: boolean): void {
    const { context } = this;
    const { symbol, name } = item;
    const node = symbol.declarations![0];
    const isPlain = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
    // A generic struct exists once for each instantiation that a member uses.
    if (isPlain && node.typeParameters && !isClass) return;
    context.member(
      { node, label: name, isType: true },
      () => mapType(context, type, capitalise(name)),
      (mapped, isLate) => {
        const isWrapped =
          mapped.kind === 'named' && context.api.declarations[mapped.key].kind === 'class';
        if (isClass && !isWrapped && item.isValue) {
          const reason = isBound(type)
            ? 'it is or extends a bound class, of which Qt sees only the C++ part'
            : (context.whyReferred(type) ?? 'Qt has no class for it');
          return context.agenda.later(() => this.#addReference(item, reason));
        }
        if (mapped.kind !== 'named' || context.api.declarations[mapped.key].name !== name)
          context.api.aliases.push({ name, doc: context.docOf(symbol), type: mapped, isLate });
      },
    );
  }
}

/**
 * Where not all fits the budget, what the entry names comes first. Then come the functions and
 * classes of an `export *` with the types that they need, and last its other types and namespaces.
 */
function addByPriority(
  context: Context,
  items: EntryExport[],
  add: (item: EntryExport) => void,
): void {
  const { agenda, budget } = context;
  const rest = items.filter(({ isNamed }) => !isNamed);
  const isPrime = ({ isValue, steps }: EntryExport): boolean => isValue && steps.length === 1;
  const isClass = ({ symbol }: EntryExport): boolean => instanceOf(context, symbol) !== undefined;
  items.filter(({ isNamed }) => isNamed).forEach(add);
  agenda.finishOwn();
  // These are generated in any case, so the classes must leave room for them.
  const functions = rest.filter((item) => isPrime(item) && !isClass(item));
  const release = budget.reserve(functions.length);
  rest.filter((item) => isPrime(item) && isClass(item)).forEach(add);
  release();
  functions.forEach(add);
  agenda.finish();
  // A namespace's members are within reach through the reference to it.
  for (const item of rest.filter((other) => !isPrime(other))) {
    if (budget.fits(0)) add(item);
    agenda.finish();
  }
}

/** Returns the paths of the values that stand in namespaces. */
export function describeExports(context: Context, file: ts.SourceFile): string[][] {
  // Of several names for one type, its own is the real one and the others are aliases.
  const isRenamed = ({ name, symbol }: EntryExport): number => Number(name !== symbol.name);
  const items = exportsOf(context, file).sort((a, b) => isRenamed(a) - isRenamed(b));
  const types = new Map(items.map((item) => [item, exportedType(context, item)]));
  // These have become signals, and nobody holds one as a value.
  const eventMaps = new Set([...types.values()].map((type) => type && eventMapOf(context, type)));
  const members = new ExportedMembers(context);
  function add(item: EntryExport): void {
    const type = types.get(item);
    members.add(item, type && !eventMaps.has(type) && type);
  }
  if (context.budget.isCrowded) addByPriority(context, items, add);
  else items.forEach(add);
  context.agenda.finish();
  return members.nested;
}
