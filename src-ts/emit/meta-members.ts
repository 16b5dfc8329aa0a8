/**
 * The methods that QML and the rest of Qt's meta-object system call.
 *
 * @module
 */
import type { ApiClass, ApiSignature, Type } from '../model/api';
import { type Code, definition, merge } from './code';
import { type CppTypes, declare } from './cpp-types';
import type { QtMethod } from './names';
import { type Parameters, parametersOf } from './parameters';
import type { Owner } from './typed-members';

/** How many arguments QML may pass for a rest parameter. moc knows no variadic methods. */
const maxRestArguments = 16;

/** The expression that calls a member in TypeScript. */
export function invoke(
  result: string,
  owner: Owner,
  op: string,
  index: number,
  args: string[],
): string {
  const list = ['this', owner.subject, `qtnode::detail::Op::${op}`, index, ...args].join(', ');
  return `qtnode::detail::metaInvoke<${result}>(${list})`;
}

/** One slot for all overloads, whose arguments the adapter sorts out. */
function looseParameters(overloads: ApiSignature[]): Parameters {
  const counts = overloads.map(({ parameters }) =>
    parameters.at(-1)?.rest ? parameters.length - 1 + maxRestArguments : parameters.length,
  );
  // One more, which tells that there were too many.
  const names = Array.from({ length: Math.max(...counts) + 1 }, (_, i) => `arg${i + 1}`);
  const defined = names.map((name) => `const QVariant &${name}`);
  return {
    declared: defined.map((text) => `${text} = {}`),
    defined,
    names: [`qtnode::detail::Loose{{${names.join(', ')}}}`],
  };
}

function resultOf({ overloads }: QtMethod, spell: (type: Type) => string): string {
  const results = new Set(overloads.map(({ api }) => spell(api.result)));
  return results.size === 1 ? [...results][0] : 'QVariant';
}

function slot(types: CppTypes, owner: Owner, method: QtMethod, result: string): Code {
  const [{ api, index }, ...others] = method.overloads;
  const isLoose = others.length > 0 || api.parameters.at(-1)?.rest;
  const { declared, defined, names } = isLoose
    ? looseParameters(method.overloads.map((overload) => overload.api))
    : parametersOf(types, api.parameters, ({ type }) => types.metaArgument(type));
  const call = invoke(result, owner, isLoose ? 'Dispatch' : 'Method', index, names);
  return {
    header: [`${declare(result, method.name)}(${declared.join(', ')});`],
    source: definition(
      `${declare(result, owner.scope + method.name)}(${defined.join(', ')})`,
      `${result === 'void' ? '' : 'return '}${call};`,
    ),
  };
}

export function metaSlots(types: CppTypes, owner: Owner, methods: QtMethod[]): Code {
  const forQml = (type: Type): string => types.meta(type);
  return merge(methods.map((method) => slot(types, owner, method, resultOf(method, forQml))));
}

/**
 * A second slot for each method whose result QML gets as a script's value. These are private, so QML
 * passes over them, while `QMetaObject::invokeMethod` finds them and the result's own type.
 */
export function invokedSlots(types: CppTypes, owner: Owner, methods: QtMethod[]): Code {
  return merge(
    methods.flatMap((method) => {
      const result = resultOf(method, (type) => types.variantForm(type));
      const isSame = result === resultOf(method, (type) => types.meta(type));
      return isSame ? [] : slot(types, owner, method, result);
    }),
  );
}

/** The slot through which QML calls a class's constructors. */
export function createSlot(types: CppTypes, owner: Owner, key: number, name: string): Code {
  const { constructors } = types.api.declarations[key] as ApiClass;
  const type = `${types.qualified(key)} *`;
  const { declared, defined, names } = looseParameters(constructors);
  return {
    header: [`${type}${name}(${declared.join(', ')});`],
    source: definition(
      `${type}${owner.scope}${name}(${defined.join(', ')})`,
      `return static_cast<${type}>(qtnode::detail::createForQml(this, ${owner.subject}, ${names[0]}));`,
    ),
  };
}
