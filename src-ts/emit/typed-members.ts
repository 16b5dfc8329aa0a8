/**
 * The members that C++ calls.
 *
 * @module
 */
import { type Code, definition, docComment, merge } from './code';
import { type CppTypes, declare } from './cpp-types';
import type { QtMembers, QtMethod, QtProperty } from './member-names';
import { precedenceOf } from './overloads';
import { typedParameters } from './parameters';

export interface Owner {
  /** What stands before a member's name in the source file. */
  scope: string;
  /** `this`, or the TypeRef of the statics. */
  subject: string;
  /** What stands before a declaration. */
  specifier: '' | 'static ';
}

function invoke(result: string, owner: Owner, op: string, index: number, args: string[]): string {
  const list = [owner.subject, `qtnode::detail::Op::${op}`, index, ...args].join(', ');
  return `${result === 'void' ? '' : 'return '}qtnode::detail::invoke<${result}>(${list});`;
}

function property(types: CppTypes, owner: Owner, { api, index, name, setter }: QtProperty): Code {
  const isStatic = owner.subject !== 'this';
  // Nothing holds the value of a static, so the caller must.
  const type = types.typed(api.type, isStatic ? 'owned' : 'borrowed');
  const tail = isStatic ? '()' : '() const';
  const read = isStatic
    ? invoke(type, owner, 'Read', index, [])
    : `return qtnode::detail::${api.mirrored ? 'field' : 'getter'}<${type}>(this, ${index});`;
  const code: Code = {
    header: [...docComment(api.doc), `${owner.specifier}${declare(type, name)}${tail};`],
    source: definition(declare(type, owner.scope + name) + tail, read),
  };
  if (api.writable) {
    const value = declare(types.passed(types.typed(api.type, 'borrowed')), 'value');
    code.header.push(`${owner.specifier}void ${setter}(${value});`);
    code.source.push(
      ...definition(
        `void ${owner.scope}${setter}(${value})`,
        invoke('void', owner, 'Write', index, ['value']),
      ),
    );
  }
  return code;
}

/** Of two overloads that fit alike, C++ takes the one that is no template. */
export const givingWay = 'template <typename = void>';

function method(types: CppTypes, owner: Owner, { overloads, joinsBase }: QtMethod): Code {
  return merge(
    overloads.map(({ api, index, name }) => {
      const result = types.typed(api.result, 'owned');
      const namesakes = overloads.filter((other) => other.name === name).map((other) => other.api);
      const precedence = precedenceOf(types.api, api, namesakes);
      const { declared, defined, names } = typedParameters(
        types,
        api.parameters,
        precedence.firstDefault,
      );
      const head = `${declare(result, owner.scope + name)}(${defined.join(', ')})`;
      const givesWay = joinsBase || precedence.givesWay;
      const body = definition(head, invoke(result, owner, 'Method', index, names));
      return {
        header: [
          ...docComment(api.doc),
          ...(givesWay ? [givingWay] : []),
          `${owner.specifier}${declare(result, name)}(${declared.join(', ')});`,
        ],
        source: givesWay ? ['template <typename>', ...body, `template ${head};`, ''] : body,
      };
    }),
  );
}

export function typedMembers(types: CppTypes, owner: Owner, members: QtMembers): Code {
  return merge([
    ...members.properties.map((item) => property(types, owner, item)),
    ...members.methods.map((item) => method(types, owner, item)),
  ]);
}
