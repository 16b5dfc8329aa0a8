/**
 * The members that QML and the rest of Qt's meta-object system call.
 *
 * @module
 */
import { type Code, definition, merge } from './code';
import { type CppTypes, declare } from './cpp-types';
import type { QtMethod, QtProperty } from './names';
import { type Parameters, parametersOf } from './parameters';
import type { Owner } from './typed-members';

/** How many arguments QML may pass for a rest parameter. moc knows no variadic methods. */
const maxRestArguments = 16;

function invoke(result: string, owner: Owner, op: string, index: number, args: string[]): string {
  const list = ['this', owner.subject, `qtnode::detail::Op::${op}`, index, ...args].join(', ');
  return `${result === 'void' ? '' : 'return '}qtnode::detail::metaInvoke<${result}>(${list});`;
}

/** One slot for all overloads, whose arguments the adapter sorts out. */
function looseParameters({ overloads }: QtMethod): Parameters {
  const counts = overloads.map(({ api: { parameters } }) =>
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

function slot(types: CppTypes, owner: Owner, method: QtMethod): Code {
  const [{ api, index }, ...others] = method.overloads;
  const isLoose = others.length > 0 || api.parameters.at(-1)?.rest;
  const results = new Set(method.overloads.map((overload) => types.meta(overload.api.result)));
  const result = results.size === 1 ? [...results][0] : 'QVariant';
  const { declared, defined, names } = isLoose
    ? looseParameters(method)
    : parametersOf(types, api.parameters, ({ type }) => types.metaArgument(type));
  return {
    header: [`${declare(result, method.name)}(${declared.join(', ')});`],
    source: definition(
      `${declare(result, owner.scope + method.name)}(${defined.join(', ')})`,
      invoke(result, owner, isLoose ? 'Dispatch' : 'Method', index, names),
    ),
  };
}

export function metaSlots(types: CppTypes, owner: Owner, methods: QtMethod[]): Code {
  return merge(methods.map((method) => slot(types, owner, method)));
}

export interface MetaProperties extends Code {
  /** The Q_PROPERTY lines. `header` has the accessors that they name. */
  macros: string[];
}

export function metaProperties(types: CppTypes, owner: Owner, list: QtProperty[]): MetaProperties {
  const code: MetaProperties = { macros: [], header: [], source: [] };
  for (const { api, index, name, notifier } of list) {
    const type = types.metaProperty(api.type);
    const [reader, writer] = [`qtnode_read_${name}`, `qtnode_write_${name}`];
    const read = api.mirrored
      ? `return qtnode::detail::metaField<${type}>(this, ${index});`
      : invoke(type, owner, 'Read', index, []);
    code.header.push(`${declare(type, reader)}() const;`);
    code.source.push(...definition(`${declare(type, owner.scope + reader)}() const`, read));
    if (api.writable) {
      const value = declare(types.passed(type), 'value');
      code.header.push(`void ${writer}(${value});`);
      code.source.push(
        ...definition(
          `void ${owner.scope}${writer}(${value})`,
          invoke('void', owner, 'Write', index, ['value']),
        ),
      );
    }
    const access = `READ ${reader}${api.writable ? ` WRITE ${writer}` : ''}`;
    const change = notifier ? ` NOTIFY ${notifier}` : api.writable ? '' : ' CONSTANT';
    code.macros.push(`Q_PROPERTY(${declare(type, name)} ${access}${change})`);
  }
  return code;
}
