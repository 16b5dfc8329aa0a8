/**
 * Properties, fields and variables.
 *
 * @module
 */
import { bare, type CppType, plainType } from '../headers/cpp-type';
import {
  type CppFunction,
  type CppProperty,
  type CppScope,
  type CppVariable,
  lineageOf,
} from '../headers/declarations';
import type { Catalogue } from './catalogue';
import { bindFunction, reasonOf } from './functions';
import { isView } from './leaf-types';
import { type BoundFunction, type BoundProperty, orReason, Unbindable } from './model';

/** A function that no header declares. */
export function madeUp(
  name: string,
  result: CppType,
  types: CppType[],
  more: Partial<CppFunction> = {},
): CppFunction {
  return {
    ...{
      name,
      result,
      file: '',
      access: 'public',
      parameters: types.map((type) => ({ name: 'value', type })),
    },
    ...{
      isStatic: false,
      isConst: false,
      isVirtual: false,
      isPure: false,
      isInline: true,
      isExplicit: false,
    },
    ...{
      isNoexcept: false,
      isVariadic: false,
      isDeprecated: false,
      isImplicit: false,
      isSignal: false,
      isSlot: false,
    },
    ...more,
  };
}

function unlessUnbindable(bind: () => BoundFunction | undefined): BoundFunction | undefined {
  const bound = orReason(bind);
  return bound instanceof Unbindable ? undefined : bound;
}

export function bindVariable(
  catalogue: Catalogue,
  owner: CppScope,
  variable: CppVariable,
): BoundProperty {
  const { name, type, isStatic } = variable;
  const rule = catalogue.rules.memberRule(owner, { name, parameters: [], isConst: false });
  if (rule.omit) throw reasonOf(rule.omit);
  if (!catalogue.symbols.hasVariable(variable))
    throw new Unbindable('the library does not export it');
  const place = isStatic ? `${owner.name && `::${owner.name}`}::${name}` : `self.${name}`;
  const entry = type.pointers === 0 ? catalogue.entries.get(type.name) : undefined;
  // So that `settings.margins.setLeft(1)` changes the settings.
  const isPart =
    entry && !isStatic && !type.isConst && !catalogue.rules.inherited(entry.scope, 'watch');
  const result: CppType = isPart
    ? { ...type, pointers: 1 }
    : entry
      ? { ...type, isConst: true, reference: '&' }
      : type;
  const get = bindFunction(
    catalogue,
    owner,
    madeUp(name, result, [], { isStatic, isConst: true }),
    isPart ? `std::addressof(${place})` : `(${place})`,
  );
  if (isPart) {
    const returned = catalogue.typeScriptName(entry);
    get.result = { ...get.result!, flags: ['Member'], returned, plain: returned };
  }
  const isFixed =
    (type.isConst && !type.pointers) ||
    type.reference ||
    rule.readOnly ||
    (type.pointers && catalogue.module.qt);
  const setter = madeUp(name, plainType('void'), [type], { isStatic });
  const set = isFixed
    ? undefined
    : unlessUnbindable(() => bindFunction(catalogue, owner, setter, `${place} = $`));
  const isWritable = !!set && !isView(set.parameters[0].crossing);
  return {
    name: rule.rename ?? name,
    get,
    set: isWritable ? set : undefined,
    isField: true,
    isWritable,
    type: 'any',
  };
}

export function bindProperty(
  catalogue: Catalogue,
  owner: CppScope,
  property: CppProperty,
): BoundProperty {
  const accessor = (name: string | undefined, count: number): BoundFunction | undefined => {
    const fits = ({ name: own, access, parameters, isStatic }: CppFunction): boolean =>
      own === name &&
      access === 'public' &&
      parameters.length >= count &&
      !(isStatic && !owner.isClass) &&
      parameters.slice(count).every(({ defaultText }) => defaultText !== undefined);
    const candidates =
      lineageOf(owner)
        .map(({ functions }) => functions.filter(fits))
        .find((found) => found.length > 0) ?? [];
    // Of a setter's overloads, the one that takes what the getter gives.
    const declared =
      candidates.find(
        ({ parameters }) => parameters[0]?.type.spelling === getter?.result.spelling,
      ) ?? (count === 0 || candidates.length === 1 ? candidates[0] : undefined);
    return (
      declared &&
      unlessUnbindable(() =>
        bindFunction(catalogue, owner, {
          ...declared,
          isInline: true,
          parameters: declared.parameters.slice(0, count),
        }),
      )
    );
  };
  const getter = lineageOf(owner)
    .flatMap(({ functions }) => functions)
    .find(({ name }) => name === property.read);
  const isWritable = !property.isConstant && !!(property.write ?? property.member);
  const isField = catalogue.entries.get(owner.name)?.kind !== 'qobject';
  let [get, set] = [accessor(property.read, 0), accessor(property.write, 1)];
  const memberType = owner.variables.find(({ name }) => name === property.member)?.type;
  const declaredType =
    memberType &&
    unlessUnbindable(() =>
      bindFunction(catalogue, owner, madeUp(property.name, bare(memberType), []), ' '),
    )?.result;
  if (isField) {
    const meta = `::${owner.name}::staticMetaObject`;
    const found = `${meta}.property(${meta}.indexOfProperty("${property.name}"))`;
    const variant = plainType('QVariant');
    const field = owner.variables.find(
      ({ name, access }) => name === property.member && access === 'public',
    );
    const direct = field && orReason(() => bindVariable(catalogue, owner, field));
    if (direct && !(direct instanceof Unbindable))
      [get, set] = [get ?? direct.get, set ?? (isWritable ? direct.set : undefined)];
    get ??= bindFunction(
      catalogue,
      owner,
      madeUp(property.name, variant, [], { isConst: true }),
      `${found}.readOnGadget(&self)`,
    );
    if (isWritable)
      set ??= bindFunction(
        catalogue,
        owner,
        madeUp(property.name, plainType('void'), [variant]),
        `bound::writeOnGadget(${found}, &self, $)`,
      );
  }
  return {
    name: property.name,
    get,
    set,
    isField,
    isWritable,
    type: (memberType?.pointers === 0 && declaredType?.plain) || 'any',
  };
}
