import { type Code, indent, merge, section } from './code';
import type { CppTypes } from './cpp-types';
import { createSlot, metaSlots } from './meta-members';
import { metaProperties } from './meta-properties';
import type { QtMembers } from './member-names';
import { isObjectMember } from './reserved';
import { Scope } from './scope';

/** `MAX_SIZE` is `maxSize`, and `Parse` is `parse`. */
function lowerCamelCase(name: string): string {
  if (/[a-z]/.test(name)) return name.charAt(0).toLowerCase() + name.slice(1);
  return name.toLowerCase().replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase());
}

/** After a type's name, QML takes whatever starts with a capital for an enum, and finds nothing. */
export function asAttached(members: QtMembers): QtMembers {
  const names = [...members.properties, ...members.methods].map(({ name }) => name);
  const scope = new Scope((name) => names.includes(name) || isObjectMember(name));
  const rename = <T extends { name: string }>(member: T): T =>
    /^[A-Z]/.test(member.name)
      ? { ...member, name: scope.claim(lowerCamelCase(member.name)) }
      : member;
  return {
    ...members,
    properties: members.properties.map(rename),
    methods: members.methods.map(rename),
  };
}

/** The QObject in `detail` through which QML reaches a class's statics or a module's exports. */
export function emitStaticsObject(
  types: CppTypes,
  name: string,
  key: number,
  members: QtMembers,
  qmlMacros: string[],
  creates = false,
): Code {
  const owner = { scope: `detail::${name}::`, subject: types.typeRef(key), specifier: '' as const };
  const properties = metaProperties(types, owner, members.properties);
  const taken = [...members.properties, ...members.methods].map((member) => member.name);
  const create = new Scope((other) => taken.includes(other)).claim('create');
  const slots = merge([
    metaSlots(types, owner, members.methods),
    ...(creates ? [createSlot(types, owner, key, create)] : []),
  ]);
  return {
    header: [
      `class ${name} : public qtnode::detail::Wrapper`,
      '{',
      ...indent(['Q_OBJECT', ...qmlMacros, ...properties.macros]),
      ...section('public', [
        `explicit ${name}(QObject *parent = nullptr) : Wrapper(qtnode::detail::unbound, parent) {}`,
      ]),
      ...section('public Q_SLOTS', slots.header),
      ...section('private', properties.header),
      '};',
      '',
    ],
    source: [...properties.source, ...slots.source],
  };
}
