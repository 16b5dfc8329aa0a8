import { type CppScope, inherits, lineageOf } from '../headers/declarations';
import { type Catalogue, isPolymorphic } from './catalogue';
import type { BoundClass } from './model';

/** What a class's function does for the runtime: see `Chore` in detail/bindings/tables.h. */
export function choresOf(
  catalogue: Catalogue,
  scope: CppScope,
  { kind, bases }: BoundClass,
): BoundClass['chores'] {
  const name = `::${scope.name}`;
  const rule = catalogue.rules.ownRule(scope);
  const give = (type: string, value: string | false | undefined): string | undefined =>
    value ? `bound::at<${type}>(a, 0) = ${value};` : undefined;
  const { destructor } = scope;
  const canDelete =
    kind !== 'qobject' &&
    destructor?.access === 'public' &&
    catalogue.symbols.hasFunction(scope, destructor);
  const metaType =
    catalogue.module.qt && !(scope.isGadget && scope.properties.length > 0)
      ? 'declaredMetaTypeOf'
      : 'metaTypeOf';
  const chores: Record<string, string | undefined> = {
    Destroy: canDelete
      ? (catalogue.rules.inherited(scope, 'destroy') ?? 'delete &self;')
      : undefined,
    Copy: give('void *', kind === 'value' && `new ${name}(std::as_const(self))`),
    Identify: give('bound::Identity', isPolymorphic(scope) && 'bound::identify(&self)'),
    FromQObject: give(
      'void *',
      kind === 'qobject' && `static_cast<${name} *>(static_cast<QObject *>(object))`,
    ),
    GetMetaType: give('QMetaType', kind === 'value' && `bound::${metaType}<${name}>()`),
    HasOwner: give('bool', rule.hasOwner && `bool(${rule.hasOwner})`),
    IsBusy: give('bool', rule.isBusy && `bool(${rule.isBusy})`),
    Watch: give('bound::Guard *', rule.watch),
    Stamp: give('quint64', rule.stamp),
    IsFresh: give('bool', rule.isFresh?.replace('$', 'bound::at<quint64>(a, 1)')),
    EndOfCall: rule.endOfCall,
    Weight: give('qint64', rule.weight && `qint64(${rule.weight})`),
    DynamicClass: give('const char *', rule.dynamicClass),
  };
  bases.forEach((base, index) => {
    const baseScope = catalogue.declarations.scopes.get(base.name)!;
    const castsDown = isPolymorphic(baseScope) && !inherits(scope, 'QObject');
    chores[`ToBase - ${2 * index}`] = give('void *', `static_cast<::${base.name} *>(&self)`);
    chores[`ToBase - ${2 * index + 1}`] = give(
      'void *',
      castsDown && `dynamic_cast<${name} *>(static_cast<::${base.name} *>(object))`,
    );
  });
  return Object.entries(chores).filter(
    (entry): entry is [string, string] =>
      !!entry[1] && !catalogue.failures.has(`${scope.name} ${entry[0]}`),
  );
}

/** Whether nothing points into its objects, and they point at nothing that the runtime must follow. */
export function mayBeLight(catalogue: Catalogue, scope: CppScope): boolean {
  const has = (key: 'stamp' | 'watch' | 'view' | 'isLent'): boolean =>
    !!catalogue.rules.inherited(scope, key);
  const isSelfContained = (type: CppScope): boolean =>
    lineageOf(type)
      .flatMap(({ variables }) => variables)
      .every(({ isStatic, access, type: own }) => {
        const part = catalogue.declarations.scopes.get(own.name);
        return (
          isStatic ||
          (!own.pointers &&
            !own.reference &&
            (!part || (access !== 'public' && isSelfContained(part))))
        );
      });
  // A user's class may return references to its parts.
  return (
    !!catalogue.module.qt &&
    (has('stamp') || (!has('watch') && !has('view') && !has('isLent') && isSelfContained(scope)))
  );
}
