import type { ApiEnum } from '../model/api';
import { capitalise } from '../model/capitalise';
import { docComment, indent, inNamespace } from './code';
import type { CppTypes } from './cpp-types';
import { Scope } from './scope';

/** An enum keeps its values if all fit an `int`. Otherwise its members count from zero. */
export function qtValuesOf({ members }: ApiEnum): number[] {
  const fit = members.every(({ value }) => typeof value === 'number' && (value | 0) === value);
  return members.map(({ value }) =>
    fit ? (value as number) : members.findIndex((other) => other.value === value),
  );
}

export function emitEnum(types: CppTypes, model: ApiEnum): string[] {
  const name = types.names.typeName(model);
  const values = qtValuesOf(model);
  const scope = new Scope();
  const names = model.members.map((member) => scope.claim(member.name));
  const members = model.members.flatMap(({ doc }, i) => [
    ...docComment(doc),
    `${names[i]} = ${values[i]},`,
  ]);
  const lines = [
    ...docComment(model.doc),
    `enum class ${name} {`,
    ...indent(members),
    '};',
    `Q_ENUM_NS(${name})`,
    '',
  ];
  if (!types.qml) return lines;

  // QML writes `Color.Red` only if Color is a type, and Red starts with a capital.
  const qmlScope = new Scope((key) => key === 'staticMetaObject' || key === 'qtnode_Value');
  const keys = names.map(
    (key, i) => `${qmlScope.claim(capitalise(key.replace(/^_+/, 'X')))} = ${values[i]},`,
  );
  return [
    ...lines,
    ...inNamespace(
      'detail',
      inNamespace(`${name}Keys`, [
        'Q_NAMESPACE',
        `QML_NAMED_ELEMENT(${types.names.qmlName(model)})`,
        'enum qtnode_Value {',
        ...indent(keys),
        '};',
        'Q_ENUM_NS(qtnode_Value)',
        '',
      ]),
    ),
  ];
}
