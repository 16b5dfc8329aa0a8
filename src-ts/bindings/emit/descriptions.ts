/**
 * What the adapter is told of each class.
 *
 * @module
 */
import type {
  ClassDescription,
  ModuleIndex,
  Overload,
  PropertyDescription,
} from '../../../adapter/bindings/description';
import type { BindingModel, BoundClass, BoundFunction, BoundProperty } from '../model/model';
import type { Tables } from './tables';

/** In the order of their indexes. */
export function functionsOf(type: BoundClass): BoundFunction[] {
  const accessors = [...type.properties, ...type.variables].flatMap(({ get, set }) =>
    [get ?? [], set ?? []].flat(),
  );
  return [...type.constructors, ...type.methods, ...type.statics, ...accessors];
}

export function byName<T extends { name: string }, R>(
  members: T[],
  describe: (member: T) => R,
): Record<string, R[]> {
  const table = new Map<string, R[]>();
  for (const member of members)
    table.set(member.name, [...(table.get(member.name) ?? []), describe(member)]);
  return Object.fromEntries(table);
}

export function describeClass(type: BoundClass, tables: Tables): ClassDescription {
  const functions = functionsOf(type);
  const overloadOf = (own: BoundFunction): Overload => {
    const inputs = own.parameters.filter(({ isInput }) => isInput);
    const marks = (['isSlot', 'isQuiet', 'gives', 'returnsThis', 'converts'] as const).filter(
      (mark) => own[mark],
    );
    return {
      index: functions.indexOf(own),
      parameters: inputs.map(({ name, crossing }) => [name, tables.typeOf(crossing, own.name)]),
      required: inputs.findLastIndex(({ isOptional }) => !isOptional) + 1,
      ...Object.fromEntries(marks.map((mark) => [mark, true])),
    };
  };
  const propertiesOf = (properties: BoundProperty[]): Record<string, PropertyDescription> =>
    Object.fromEntries(
      properties.map(({ name, get, set, isField }) => [
        name,
        { get: get && overloadOf(get), set: set && overloadOf(set), isField: isField || undefined },
      ]),
    );
  return {
    name: type.name,
    kind: type.kind,
    bases: type.bases.map(({ name }) => name),
    constructors: type.constructors.map(overloadOf),
    whyNotMade: type.whyNotMade,
    methods: byName(type.methods, overloadOf),
    statics: byName(type.statics, overloadOf),
    properties: propertiesOf(type.properties),
    variables: propertiesOf(type.variables),
    signals: type.signals.map(({ name }) => name),
    enums: type.enums.map(({ shortName, flagsNames, isScoped, values }) => ({
      names: [shortName, ...flagsNames].filter(Boolean),
      isScoped,
      values,
    })),
    nested: Object.fromEntries(
      Object.entries(type.nested).map(([name, inner]) => [name, inner.name]),
    ),
    virtuals:
      type.overrides &&
      byName(
        type.overrides.map(({ callback }) => callback),
        (callback) => tables.callbackOf(callback),
      ),
    pure: type.pure,
    sealed: type.sealed,
    withheld: type.withheld,
  };
}

export function describeIndex({ classes, exports }: BindingModel): ModuleIndex {
  const places = [...exports].map(([name, place]) => [
    name,
    Array.isArray(place) ? [classes.indexOf(place[0])] : classes.indexOf(place),
  ]);
  return {
    classes: classes.map(({ scriptName }) => scriptName),
    exports: Object.fromEntries(places),
  };
}
