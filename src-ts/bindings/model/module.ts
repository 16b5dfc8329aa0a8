import { type CppScope, type CppVariable, lineageOf } from '../headers/declarations';
import type { BindingReport, BoundModule } from '../settings';
import type { Catalogue, Entry } from './catalogue';
import { choresOf, mayBeLight } from './chores';
import { signatureOf } from './functions';
import { convertedClasses } from './leaf-types';
import { bindMembers, isPublicMethod } from './members';
import type { BindingModel, BoundClass } from './model';
import { bindVirtuals } from './virtuals';

function emptyClass(
  name: string,
  { scriptName, declaredName, kind, module }: Omit<Entry, 'scope'>,
): BoundClass {
  return {
    ...{
      name,
      scriptName,
      declaredName,
      kind,
      module: module.name,
      flags: [],
      bases: [],
      chores: [],
    },
    ...{ constructors: [], methods: [], statics: [], properties: [], variables: [], signals: [] },
    ...{ enums: [], nested: {}, pure: [], sealed: {}, withheld: {} },
  };
}

/** It points at an object and has no destructor to look after that, as a node of a document does. */
function isHandle(scope: CppScope): boolean {
  const lineage = lineageOf(scope);
  const points = ({ isStatic, type }: CppVariable): boolean =>
    !isStatic && (type.pointers > 0 || !!type.reference) && type.name !== 'char';
  return (
    lineage.every(({ destructor }) => destructor?.isImplicit) &&
    lineage.some(({ variables }) => variables.some(points))
  );
}

class ModuleBuilder {
  readonly report: BindingReport;
  readonly #classes = new Map<CppScope, BoundClass>();

  constructor(private readonly catalogue: Catalogue) {
    this.report = { module: catalogue.module.name, methods: 0, bound: 0, unbound: [] };
  }

  /** Past those that are not bound. */
  #basesOf(scope: CppScope): Entry[] {
    const bases = scope.bases.filter(({ access }) => access === 'public');
    return [
      ...new Set(
        bases.flatMap(({ type }) => this.catalogue.entries.get(type.name) ?? this.#basesOf(type)),
      ),
    ];
  }

  /** Those of other modules are made too, since declarations repeat what their classes inherit. */
  classOf(entry: Entry): BoundClass {
    const { catalogue } = this;
    const { scope, kind } = entry;
    const known = this.#classes.get(scope);
    if (known) return known;
    const bound = emptyClass(scope.name, entry);
    this.#classes.set(scope, bound);
    bound.bases = this.#basesOf(scope).map((base) => this.classOf(base));
    const view =
      catalogue.rules.inherited(scope, 'view') ??
      (!entry.module.qt && isHandle(scope) ? 'lasting' : undefined);
    const flags = {
      IsQObject: kind === 'qobject',
      IsValue: kind === 'value',
      IsView: view,
      IsFragile: view === 'fragile',
    };
    bound.flags = Object.entries(flags).flatMap(([flag, isSet]) => (isSet ? [flag] : []));
    bound.isLight = kind === 'value' && mayBeLight(catalogue, scope);
    bound.chores = choresOf(catalogue, scope, bound);
    Object.assign(bound, bindVirtuals(catalogue, scope, kind === 'value'));
    const canDelete = kind === 'qobject' || bound.chores.some(([chore]) => chore === 'Destroy');
    if (!canDelete) bound.whyNotMade ??= 'its destructor is not public';
    const isOwn = entry.module === catalogue.module;
    catalogue.symbols.isTrusting = !isOwn;
    bindMembers(catalogue, scope, bound, isOwn ? this.report : { ...this.report, unbound: [] });
    catalogue.symbols.isTrusting = false;
    return bound;
  }

  /** The members that a namespace has in this module, if any. */
  namespaceOf(scope: CppScope, module: BoundModule): BoundClass | undefined {
    const { catalogue } = this;
    if (scope.isClass || catalogue.isHidden(scope, module) || catalogue.rules.ownRule(scope).omit)
      return undefined;
    const scriptName = scope.shortName || `qtnode/${module.name}`;
    const names = {
      scriptName,
      declaredName: scope.name.replaceAll('::', '_'),
      kind: 'namespace' as const,
      module,
    };
    const bound = emptyClass(`${module.name}/${scope.name}`, names);
    // Most of Qt's global functions are its own plumbing, so its rules name those that are not.
    const isWanted = (member: { name: string }): boolean =>
      !module.qt ||
      !!scope.name ||
      catalogue.rules.memberRule(scope, { parameters: [], isConst: false, ...member })
        .application !== undefined;
    const wanted = {
      ...scope,
      functions: scope.functions.filter(isWanted),
      variables: scope.variables.filter(isWanted),
    };
    bindMembers(catalogue, wanted, bound, this.report);
    return bound;
  }
}

const memberNames = ({ statics, variables, enums }: BoundClass): string[] =>
  [
    ...new Set([
      ...[...statics, ...variables].map(({ name }) => name),
      ...enums.flatMap((own) => [
        own.shortName,
        ...own.flagsNames,
        ...(own.isScoped ? [] : Object.keys(own.values)),
      ]),
    ]),
  ].filter(Boolean);

export function buildModel(
  catalogue: Catalogue,
  includes: string[],
): { model: BindingModel; report: BindingReport } {
  const { module, declarations } = catalogue;
  const builder = new ModuleBuilder(catalogue);
  const entries = [...catalogue.entries.values()].filter((entry) => entry.module === module);
  entries.sort((a, b) => (a.scope.name < b.scope.name ? -1 : 1));
  const byScope = new Map(entries.map((entry) => [entry.scope, builder.classOf(entry)]));
  const exports: BindingModel['exports'] = new Map();
  for (const [scope, bound] of byScope)
    if (!scope.parent?.isClass) exports.set(bound.declaredName, bound);

  const namespaces = new Map<CppScope, BoundClass>();
  for (const scope of declarations.scopes.values()) {
    const bound = builder.namespaceOf(scope, module);
    const hasClasses =
      scope.name && entries.some((entry) => entry.scope.name.startsWith(`${scope.name}::`));
    if (bound && (hasClasses || memberNames(bound).length > 0)) namespaces.set(scope, bound);
  }
  const all = new Map([...byScope, ...namespaces]);
  for (const [scope, bound] of all) {
    const outer = scope.parent?.name ? all.get(scope.parent) : undefined;
    if (outer) outer.nested[bound.scriptName] = bound;
    else if (scope.name && !scope.isClass && !exports.has(bound.scriptName))
      exports.set(bound.scriptName, bound);
  }
  // A name that two namespaces have is reached through them.
  const owners = new Map<string, BoundClass[]>();
  for (const bound of namespaces.values())
    for (const name of memberNames(bound)) owners.set(name, [...(owners.get(name) ?? []), bound]);
  for (const [name, having] of owners) {
    const owner =
      having.length === 1 ? having[0] : having.find(({ declaredName }) => !declaredName);
    if (owner && !exports.has(name)) exports.set(name, [owner]);
  }

  const { report } = builder;
  for (const [scope, reason] of catalogue.leftOut) {
    const methods = scope.functions.filter(isPublicMethod);
    const isConverted = Object.hasOwn(convertedClasses, scope.name.split('::')[0]);
    if (isConverted) report.converted = (report.converted ?? 0) + methods.length;
    else report.methods += methods.length;
    if (isConverted || methods.length === 0) report.unbound.push({ member: scope.name, reason });
    else
      for (const method of methods)
        report.unbound.push({ member: `${scope.name}::${signatureOf(method)}`, reason });
  }
  report.unbound.sort((a, b) => (a.member < b.member ? -1 : 1));
  const uses = catalogue.uses.map(({ name }) => name);
  const model = {
    name: module.name,
    isQt: !!module.qt,
    includes,
    uses,
    classes: [...all.values()],
    exports,
    opened: catalogue.opened,
  };
  return { model, report };
}
