import * as wire from '../../adapter/wire';

/** The enums of the wire format, for C++. */
export function emitWireHeader(): string {
  const enums = Object.entries(wire).map(([name, members]) => {
    const values = Object.entries(members).filter(([, value]) => typeof value === 'number');
    return `enum class ${name} {\n${values.map(([key, value]) => `    ${key} = ${value},\n`).join('')}};\n`;
  });
  return [
    '// Generated from adapter/wire.ts, which explains the format.',
    '#pragma once\n',
    'namespace qtnode::detail {\n',
    ...enums,
    '} // namespace qtnode::detail\n',
  ].join('\n');
}
