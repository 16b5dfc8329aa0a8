import { qtForms, qtTypes } from '../../adapter/qt-types';
import * as wire from '../../adapter/wire';

/** The rows of qt-types.ts. A type's fields are `count` of a rectangle's four, from `first` on. */
function qtTypeTable(): string[] {
  const rows = qtTypes.map(({ cpp, form, isWhole }) => {
    const fields: string[] = qtForms[form];
    const first = Math.max(0, qtForms.rect.indexOf(fields[0]));
    return `    {QMetaType::${cpp}, ${first}, ${fields.length}, ${!!isWhole}},`;
  });
  return [
    'struct QtType\n{\n    int id;\n    int first;\n    int count;\n    bool isWhole;\n};\n',
    'inline constexpr QtType qtTypes[] = {',
    ...rows,
    '};\n',
  ];
}

/** The enums of the wire format, and Qt's value types, for C++. */
export function emitWireHeader(): string {
  const enums = Object.entries(wire).map(([name, members]) => {
    const values = Object.entries(members).filter(([, value]) => typeof value === 'number');
    return `enum class ${name} {\n${values.map(([key, value]) => `    ${key} = ${value},\n`).join('')}};\n`;
  });
  return [
    '// Generated from adapter/wire.ts and adapter/qt-types.ts, which explain it.',
    '#pragma once\n',
    '#include <QtCore/QMetaType>\n',
    'namespace qtnode::detail {\n',
    ...enums,
    ...qtTypeTable(),
    '} // namespace qtnode::detail\n',
  ].join('\n');
}
