import { createHash } from 'node:crypto';
import { bare } from '../headers/cpp-type';
import {
  type CppFunction,
  type CppParameter,
  type CppScope,
  inherits,
} from '../headers/declarations';
import { parameterList } from '../rules/rule-book';
import type { Catalogue } from './catalogue';
import {
  type BoundFunction,
  type BoundParameter,
  maxParameters,
  orReason,
  Unbindable,
} from './model';
import { operatorNames, parameterOf, resultOf, type Site } from './signatures';
import { spellIn } from './value-types';

/** A user's methods that are taken to delete what others have returned. Any of Qt's may. */
const clearingName = /^([cC]lear|[rR]eset|[rR]emove|[eE]rase|[dD]elete|[dD]estroy|[pP]op)(?![a-z])/;

export const signatureOf = (declared: CppFunction): string =>
  `${declared.name}(${parameterList(declared)})${declared.isConst ? ' const' : ''}`;

export const virtualIdOf = (declared: CppFunction): number =>
  createHash('sha256').update(signatureOf(declared)).digest().readUInt32LE() || 1;

export const reasonOf = (omit: true | string): Unbindable =>
  new Unbindable(omit === true ? 'the rules omit it' : omit);

/** Those that cannot cross are left to their defaults, if they have some. */
function parametersOf(site: Site, key: string): BoundParameter[] {
  const { catalogue, declared } = site;
  const parameters: BoundParameter[] = [];
  for (const [index, { defaultText }] of declared.parameters.entries()) {
    const parameter = orReason(() => parameterOf(site, index));
    if (parameter instanceof Unbindable && defaultText === undefined) throw parameter;
    if (parameter instanceof Unbindable) break;
    parameters.push(parameter);
  }
  if (parameters.length > maxParameters)
    throw new Unbindable(`it has more than ${maxParameters} parameters`);
  const lastOutput = parameters.findLastIndex(({ isOutput }) => isOutput);
  // With fewer arguments, a call may be ambiguous.
  const lastFailed = parameters.findLastIndex((_, count) =>
    catalogue.failures.has(`${key}#${count}`),
  );
  return parameters.map((parameter, index) => {
    const { type, defaultText } = declared.parameters[index];
    const isOptional =
      parameter.isOptional &&
      index > lastFailed &&
      !(index < lastOutput && catalogue.failures.has(`${key}#defaults`));
    if (!isOptional) return { ...parameter, isOptional };
    const crossing = { ...parameter.crossing, flags: [...parameter.crossing.flags, 'Optional'] };
    const valueType = spellIn(catalogue, type.pointers ? type : bare(type));
    const defaultValue =
      index < lastOutput
        ? `static_cast<${valueType}>(${defaultText === '{}' ? `std::decay_t<${valueType}>()` : defaultText})`
        : undefined;
    return { ...parameter, crossing, defaultValue };
  });
}

/** Whether a key of `requiresOfEach`, such as `int row|column` or `QWidget *`, is for the parameter. */
function isOfKind({ name, type }: CppParameter, key: string): boolean {
  const [, types, star, names] = /^(.*?)( \*)?(?: ([\w|]+))?$/.exec(key)!;
  return (
    type.pointers === (star ? 1 : 0) &&
    types.split('|').some((own) => [type.name, type.spelling, ...type.aliases].includes(own)) &&
    (!names || names.split('|').includes(name))
  );
}

function conditionsOf({ declared, rule }: Site): BoundFunction['conditions'] {
  const ofEach = declared.parameters.flatMap((parameter, index) =>
    Object.entries(rule.requiresOfEach ?? {})
      .flatMap(([key, conditions]) => (isOfKind(parameter, key) ? Object.entries(conditions) : []))
      .map(([condition, message]): [string, string] => [
        condition.replace(/\$(?!\d)/g, `$$${index + 1}`),
        message,
      ]),
  );
  const hasObject = !declared.isStatic && declared.name !== 'new';
  return [...ofEach, ...Object.entries(rule.requires ?? {})].filter(
    ([condition]) => hasObject || !/\bself\b/.test(condition),
  );
}

function flagsOf({ catalogue, owner, rule }: Site, declared: CppFunction): string[] {
  const hasObject = !declared.isStatic && declared.name !== 'new';
  const application =
    rule.application ?? (hasObject || !owner.isClass ? 'none' : catalogue.applicationOf(owner));
  const conditions: Record<string, unknown> = {
    Static: declared.isStatic,
    Constructor: declared.name === 'new',
    Protected: declared.access === 'protected' && hasObject,
    Clears:
      hasObject &&
      (rule.clears ??
        (!declared.isConst && (!!catalogue.module.qt || clearingName.test(declared.name)))),
    Unguarded: rule.unguarded,
    OwnedOnly: rule.ownedOnly,
    LentOnly: rule.lentOnly,
    NeedsGui: application === 'QGuiApplication',
    NeedsWidgets: application === 'QApplication',
  };
  return Object.keys(conditions).filter((flag) => conditions[flag]);
}

function callOf(owner: CppScope, { name, isStatic, isConst, access }: CppFunction): string {
  if (name === 'new') return `new @($)`;
  const isProtected = access === 'protected';
  if (isStatic) return `${isProtected ? '@' : owner.name && `::${owner.name}`}::${name}($)`;
  // In brackets, so that no macro takes the name.
  if (isProtected) return `static_cast<${isConst ? 'const ' : ''}@ &>(self).${name}($)`;
  return `${isConst ? 'std::as_const(self)' : 'self'}.${name}($)`;
}

/** `call` is for a function that C++ does not declare so, such as a field's accessor. */
export function bindFunction(
  catalogue: Catalogue,
  owner: CppScope,
  declared: CppFunction,
  call?: string,
): BoundFunction {
  const rule = catalogue.rules.memberRule(owner, declared);
  if (rule.omit) throw reasonOf(rule.omit);
  const name = rule.rename ?? operatorNames[declared.name] ?? declared.name;
  if (/^operator\W|^operator(new|delete)/.test(name))
    throw new Unbindable('JavaScript has no such operator');
  if (declared.isVariadic) throw new Unbindable('it takes any number of arguments');
  const key = `${owner.name}::${signatureOf(declared)}${call ?? ''}`;
  catalogue.requireCompiles(key);
  if (declared.access === 'protected') catalogue.requireCompiles(`${owner.name} access`);
  if (!call && !catalogue.symbols.hasFunction(owner, declared))
    throw new Unbindable('the library does not export it');

  const site: Site = { catalogue, owner, declared, rule };
  const isQt = !!catalogue.module.qt;
  const { result } = declared;
  const returnsThis =
    (isQt || declared.name.startsWith('operator')) &&
    !declared.isStatic &&
    result.reference === '&' &&
    !result.isConst &&
    inherits(owner, result.name);
  const parameters = parametersOf(site, key);
  const [first, second] = parameters;
  const kind = catalogue.entries.get(owner.name)?.kind;
  return {
    key,
    name,
    call: call ?? callOf(owner, declared),
    isProtected: declared.access === 'protected',
    isConstructor: declared.name === 'new',
    parameters,
    result: returnsThis ? undefined : resultOf(site),
    conditions: conditionsOf(site),
    through: rule.through,
    flags: flagsOf(site, declared),
    virtualId: declared.isVirtual ? virtualIdOf(declared) : 0,
    isSlot: declared.isSlot,
    isQuiet:
      isQt &&
      ((declared.isConst && !declared.isVirtual) ||
        (kind !== 'qobject' && !owner.destructor?.isVirtual)),
    gives: !!rule.gives || result.name === 'std::unique_ptr',
    converts:
      declared.name === 'new' &&
      kind === 'value' &&
      !declared.isExplicit &&
      !rule.explicit &&
      !!first &&
      (!second || second.isOptional) &&
      first.crossing.className !== owner.name &&
      !/^(Bool|Variant|Pointer|Object)$/.test(first.crossing.kind),
    returnsThis,
    isDeprecated: declared.isDeprecated,
  };
}

/** Overloads that are alike to a script have the same. */
export function scriptSignatureOf({ name, parameters }: BoundFunction): string {
  const checkOf = ({ check, parts }: BoundParameter['crossing']): unknown => [
    check.kind === 'char' ? 'char' : { ...check, isNullable: undefined, keeping: undefined },
    parts?.map(checkOf),
  ];
  return (
    name +
    JSON.stringify(
      parameters.filter(({ isInput }) => isInput).map(({ crossing }) => checkOf(crossing)),
    )
  );
}

/** For a function whose last parameters are values that it fills: the form that returns those. */
export function withValuesReturned(
  catalogue: Catalogue,
  own: BoundFunction,
): BoundFunction | undefined {
  const isFilled = ({ crossing, declared, isOptional }: BoundParameter): boolean =>
    catalogue.entries.get(crossing.className ?? '')?.kind === 'value' &&
    !declared.startsWith('const ') &&
    !isOptional &&
    crossing.flags.length === 0 &&
    (crossing.kind === 'Reference' || (crossing.kind === 'Pointer' && !crossing.keeping));
  const first = own.parameters.findLastIndex((each) => !each.isOutput && !isFilled(each)) + 1;
  const key = `${own.key} returning`;
  if (own.isConstructor || /^(swap$|set|add)/.test(own.name) || catalogue.failures.has(key))
    return undefined;
  if (
    !own.parameters.slice(first).some(isFilled) ||
    own.parameters.some(({ isOptional }) => isOptional)
  )
    return undefined;
  const parameters = own.parameters.map((parameter, index): BoundParameter => {
    if (index < first || parameter.isOutput) return parameter;
    const storage = `::${parameter.crossing.className}`;
    const toDeclared = parameter.crossing.kind === 'Pointer' ? '&$' : '$';
    const detail = `&bound::Lifetime<${storage}>::table`;
    const crossing = {
      ...parameter.crossing,
      kind: 'Value',
      flags: ['Out'],
      storage,
      toDeclared,
      detail,
    };
    return { ...parameter, crossing, isInput: false, isOutput: true };
  });
  const fails = parameters.some(({ crossing }) =>
    catalogue.failures.has(`type ${crossing.storage}`),
  );
  return fails ? undefined : { ...own, key, parameters };
}
