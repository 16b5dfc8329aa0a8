import { type Code, indent, section } from './code';
import type { CppTypes } from './cpp-types';
import { metaProperties, metaSlots } from './meta-members';
import type { QtMembers } from './names';

/** The QObject in `detail` through which QML reaches a class's statics or a module's exports. */
export function emitStaticsObject(
  types: CppTypes,
  name: string,
  key: number,
  members: QtMembers,
  qmlMacros: string[],
): Code {
  const owner = { scope: `detail::${name}::`, subject: types.typeRef(key), specifier: '' as const };
  const properties = metaProperties(types, owner, members.properties);
  const slots = metaSlots(types, owner, members.methods);
  return {
    header: [
      `class ${name} : public qtnode::detail::Wrapper`,
      '{',
      ...indent(['Q_OBJECT', ...qmlMacros, ...properties.macros]),
      ...section('public', [
        `explicit ${name}(QObject *parent = nullptr) : Wrapper(qtnode::detail::Unbound(), parent) {}`,
      ]),
      ...section('public Q_SLOTS', slots.header),
      ...section('private', properties.header),
      '};',
      '',
    ],
    source: [...properties.source, ...slots.source],
  };
}
