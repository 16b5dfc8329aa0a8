/**
 * The function of each class that runs its members, as moc's `qt_static_metacall` does.
 *
 * @module
 */
import type { BoundClass, BoundFunction, BoundParameter } from '../model/model';
import { emitShell, lambdaFor } from './callbacks';
import { describeClass, functionsOf } from './descriptions';
import { fill, flagsOf, type Line, line, stringLiteral } from './lines';
import type { Tables } from './tables';

const choreNames = [
  'Destroy',
  'Copy',
  'Identify',
  'FromQObject',
  'GetMetaType',
  'HasOwner',
  'IsBusy',
  'Watch',
  'EndOfCall',
  'Weight',
  'DynamicClass',
  'Stamp',
  'IsFresh',
];

function argumentOf(
  { crossing, declared, isOutput, defaultValue }: BoundParameter,
  index: number,
  tables: Tables,
): string {
  const { storage, toDeclared, callback, kind } = crossing;
  // As constant as it is declared, since overloads may differ in that.
  const isChanged = isOutput || (kind === 'Reference' && !declared.startsWith('const '));
  const isPointer = kind === 'Pointer' || kind === 'Object';
  const type = isPointer
    ? declared.endsWith('*')
      ? declared
      : storage
    : `${isChanged ? '' : 'const '}${storage}`;
  const stored = `bound::at<${type}>(a, ${index + 1})`;
  const value = callback
    ? lambdaFor(callback, tables.callbackOf(callback), declared, stored)
    : fill(toDeclared, stored);
  return defaultValue ? `(a[${index + 1}] ? ${value} : ${defaultValue})` : value;
}

function emitCase(
  type: BoundClass,
  own: BoundFunction,
  index: number,
  number: number,
  tables: Tables,
): Line[] {
  const { parameters, result, key } = own;
  const args = parameters.map((parameter, i) => argumentOf(parameter, i, tables));
  const maker = type.overrides ? `QtNodeShell${number}` : `::${type.name}`;
  const callWith = (count: number): string => {
    const pattern = own.call.replace('@', own.isConstructor ? maker : `QtNodeAccess${number}`);
    const given = args.slice(0, count);
    const values = [fill(pattern, given.join(', ')), ...given];
    const call = (own.through ?? '$0').replace(/\$(\d+)/g, (_, at) => values[Number(at)] ?? '{}');
    if (own.isConstructor)
      return type.overrides
        ? `bound::giveShell<::${type.name}>(a, ${call});`
        : `bound::at<bound::Made>(a, 0) = {${call}, nullptr};`;
    return result
      ? `bound::at<${result.storage}>(a, 0) = ${fill(result.toStorage, call)};`
      : `${call};`;
  };

  const lines = [line(`    case ${index}: // ${own.name}`)];
  for (const [condition, message] of own.conditions) {
    const used = Array.from(condition.matchAll(/\$(\d+)/g), ([, position]) => Number(position));
    if (used.some((position) => position > parameters.length)) continue;
    const given = used
      .filter((position) => parameters[position - 1].isOptional)
      .map((position) => `a[${position}] && `);
    const test = condition
      .replace(/\$(\d+)/g, (_, position: string) => args[Number(position) - 1])
      .replace(/\s*\n\s*/g, ' ');
    lines.push(
      line(
        `        if (${[...new Set(given)].join('')}!(${test})) bound::refuse(${stringLiteral(message)});`,
        key,
      ),
    );
  }
  const hasDefaults = parameters.some(({ defaultValue }) => defaultValue);
  parameters.forEach(({ isOptional, defaultValue }, count) => {
    if (isOptional && !defaultValue)
      lines.push(
        line(
          `        if (!a[${count + 1}]) { ${callWith(count)} return; }`,
          `${key}#${hasDefaults ? 'defaults' : count}`,
        ),
      );
  });
  lines.push(
    line(`        ${callWith(parameters.length)} return;`, hasDefaults ? `${key}#defaults` : key),
  );
  return lines;
}

export function emitClass(type: BoundClass, number: number, tables: Tables): Line[] {
  const functions = functionsOf(type);
  const signature = `void call${number}(int member, void *object, void **a)`;
  const lines = [line(`// ${type.name}`), line('')];
  if (type.overrides) lines.push(...emitShell(type, `QtNodeShell${number}`, tables));
  if (functions.some(({ isProtected, isConstructor }) => isProtected && !isConstructor))
    lines.push(
      line(
        `struct QtNodeAccess${number} : ::${type.name} { friend ${signature}; };`,
        `${type.name} access`,
      ),
      line(''),
    );

  lines.push(line(signature), line('{'));
  // A static member has no object, so this is a macro and no reference.
  if (type.kind !== 'namespace')
    lines.push(line(`#define self (*static_cast<::${type.name} *>(object))`));
  lines.push(line('    switch (member) {'));
  for (const [chore, statement] of type.chores)
    lines.push(
      line(
        `    case bound::${chore}: ${statement.replace(/\s*\n\s*/g, ' ')} return;`,
        `${type.name} ${chore}`,
      ),
    );
  functions.forEach((own, index) => lines.push(...emitCase(type, own, index, number, tables)));
  lines.push(line('    }'), line('#undef self'), line('}'), line(''));

  const rows = functions.map(
    (own) =>
      `{${tables.signatureOf(own.result, own.parameters, own.name)}, ${own.virtualId}u, ${flagsOf('Method', own.flags)}}`,
  );
  const chores = type.chores.reduce(
    (bits, [chore]) => bits | (choreNames.includes(chore) ? 2 << choreNames.indexOf(chore) : 0),
    0,
  );
  const bases = type.bases.map(({ name }) => `${name} `).join('');
  const fields = [
    `"${type.name}"`,
    `call${number}`,
    `methods${number}`,
    rows.length,
    `"${bases}"`,
    flagsOf('Class', type.flags),
    chores,
    type.isLight ? `bound::lightSizeOf<::${type.name}>` : 0,
  ];
  lines.push(
    line(`static const bound::Method methods${number}[] = {${[...rows, '{}'].join(', ')}};`),
    line(`extern const bound::Class class${number} = {${fields.join(', ')},`),
    line(`    ${stringLiteral(JSON.stringify(describeClass(type, tables)))}};`),
    line(''),
  );
  return lines;
}
