/**
 * The methods that QML and the rest of Qt's meta-object system call.
 *
 * @module
 */
import {
  alternativesOf,
  type ApiClass,
  type ApiParameter,
  type ApiSignature,
  type Type,
} from '../model/api';
import { type Code, definition, merge } from './code';
import { type CppTypes, declare } from './cpp-types';
import type { QtMethod } from './member-names';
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
function looseParameters(overloads: ApiSignature[], isScripted = false): Parameters {
  const counts = overloads.map(({ parameters }) =>
    parameters.at(-1)?.rest ? parameters.length - 1 + maxRestArguments : parameters.length,
  );
  // One more, which tells that there were too many.
  const names = Array.from({ length: Math.max(...counts) + 1 }, (_, i) => `arg${i + 1}`);
  const defined = names.map((name) => `const ${isScripted ? 'QJSValue' : 'QVariant'} &${name}`);
  const values = names.map((name) => (isScripted ? `qtnode::detail::variantOf(${name})` : name));
  return {
    // moc writes a call for each count of arguments, and a temporary in each takes minutes to optimise.
    declared: defined.map(
      (text) => `${text} = ${isScripted ? '{}' : 'qtnode::detail::noArgument()'}`,
    ),
    defined,
    names: [`qtnode::detail::Loose{{${values.map((value) => `{${value}}`).join(', ')}}}`],
  };
}

function resultOf({ overloads }: QtMethod, spell: (type: Type) => string): string {
  const results = new Set(overloads.map(({ api }) => spell(api.result)));
  return results.size === 1 ? [...results][0] : 'QVariant';
}

/** QML drops a RegExp's flag `g` on the way into a QVariant. */
function takesRegExp(types: CppTypes, { type, rest }: ApiParameter): boolean {
  const value = rest && type.kind === 'list' ? type.of[0] : type;
  return types.qml && alternativesOf(value).some(({ kind }) => kind === 'regexp');
}

function anyTakesRegExp(types: CppTypes, overloads: ApiSignature[]): boolean {
  return overloads.some(({ parameters }) => parameters.some((p) => takesRegExp(types, p)));
}

function slot(
  types: CppTypes,
  owner: Owner,
  method: QtMethod,
  result: string,
  forQml: boolean,
): Code {
  const [{ api, index }, ...others] = method.overloads;
  const isLoose = others.length > 0 || api.parameters.at(-1)?.rest;
  const { declared, defined, names } = isLoose
    ? looseParameters(method.api.overloads, forQml && anyTakesRegExp(types, method.api.overloads))
    : parametersOf(types, api.parameters, (parameter) =>
        forQml && takesRegExp(types, parameter) ? 'QJSValue' : types.metaArgument(parameter),
      );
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
  return merge(methods.map((method) => slot(types, owner, method, resultOf(method, forQml), true)));
}

/**
 * A second slot for each method whose result or arguments QML has as a script's values. These are private, so QML
 * passes over them, while `QMetaObject::invokeMethod` finds them and the result's own type.
 */
export function invokedSlots(types: CppTypes, owner: Owner, methods: QtMethod[]): Code {
  return merge(
    methods.flatMap((method) => {
      const result = resultOf(method, (type) => types.invoked(type));
      const isSame = result === resultOf(method, (type) => types.meta(type));
      if (isSame && !anyTakesRegExp(types, method.api.overloads)) return [];
      return slot(types, owner, method, result, false);
    }),
  );
}

/** The slot through which QML calls a class's constructors. */
export function createSlot(types: CppTypes, owner: Owner, key: number, name: string): Code {
  const { constructors } = types.api.declarations[key] as ApiClass;
  const type = `${types.qualified(key)} *`;
  const { declared, defined, names } = looseParameters(
    constructors,
    anyTakesRegExp(types, constructors),
  );
  return {
    header: [`${type}${name}(${declared.join(', ')});`],
    source: definition(
      `${type}${owner.scope}${name}(${defined.join(', ')})`,
      `return static_cast<${type}>(qtnode::detail::createForQml(this, ${owner.subject}, ${names[0]}));`,
    ),
  };
}
