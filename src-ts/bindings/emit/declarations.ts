/**
 * The module's TypeScript declarations.
 *
 * @module
 */
import type { CppEnum } from '../headers/declarations';
import type { BindingModel, BoundClass, BoundFunction, BoundProperty } from '../model/model';
import { resultText } from '../model/signatures';
import { byName } from './descriptions';

const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);
const reserved =
  /^(arguments|await|debugger|eval|extends|finally|function|import|in|instanceof|let|null|super|var|with|yield|interface|package|implements|any|string|number|boolean|object|symbol|never|unknown|undefined|bigint)$/;
const key = (name: string): string =>
  isIdentifier(name) && name !== 'constructor' ? name : JSON.stringify(name);
const indent = (lines: string[]): string[] => lines.map((text) => text && `  ${text}`);

function lineageOf(type: BoundClass): BoundClass[] {
  const lineage = new Set([type]);
  for (const each of lineage) for (const base of each.bases) lineage.add(base);
  return [...lineage];
}

function signatureOf(own: BoundFunction): string {
  const inputs = own.parameters.filter(({ isInput }) => isInput);
  const required = inputs.findLastIndex(({ isOptional }) => !isOptional);
  const list = inputs
    .map(({ name, crossing }, i) => `${name}${i > required ? '?' : ''}: ${crossing.given}`)
    .join(', ');
  if (own.isConstructor) return `(${list})`;
  // An override may give whatever C++ would take, and a caller gets one form of that.
  return `(${list}): ${own.returnsThis ? 'this' : resultText(own, own.isSlot ? 'plain' : 'returned')}`;
}

function overloadLines(prefix: string, overloads: BoundFunction[]): string[] {
  const texts = overloads.map(
    (own) => `${own.isDeprecated ? '/** @deprecated */ ' : ''}${prefix}${signatureOf(own)};`,
  );
  return [...new Set(texts)];
}

function propertyLines(
  { name, get, set, isField, isWritable, type }: BoundProperty,
  prefix = '',
): string[] {
  // An override's getter may give either form.
  const read = get?.result?.[isField ? 'returned' : 'plain'] ?? type;
  const written = set?.parameters[0].crossing.given ?? read;
  return [
    `${prefix}get ${key(name)}(): ${read};`,
    ...(isWritable ? [`${prefix}set ${key(name)}(value: ${written});`] : []),
  ];
}

/** Each name with its type. */
function constantsOf(enums: CppEnum[]): [string, string][] {
  return enums.flatMap(({ shortName, flagsNames, isScoped, values }) => {
    const keys = Object.keys(values);
    const table = `Keys<${keys.map((name) => `'${name}'`).join(' | ') || 'never'}>`;
    return [
      ...[shortName, ...flagsNames].filter(Boolean).map((name): [string, string] => [name, table]),
      ...(isScoped ? [] : keys.map((name): [string, string] => [name, 'number'])),
    ];
  });
}

const enumNamesOf = ({ enums }: BoundClass): string[] => [
  ...new Set(
    enums
      .flatMap(({ shortName, flagsNames }) => [shortName, ...flagsNames])
      .filter((name) => name && !reserved.test(name)),
  ),
];

/** As adapter/bindings/members.ts makes them: the members of further bases are the class's own. */
function classBody(type: BoundClass, first: BoundClass | undefined): string[] {
  const lineage = lineageOf(type);
  const added = lineage.filter((each) => !first || !lineageOf(first).includes(each));
  const accessors = new Set(
    lineage.flatMap((each) => [...each.properties, ...each.signals].map(({ name }) => name)),
  );
  const members = new Map<string, string[]>();
  for (const each of added.reverse()) {
    members.set(`is ${each.name}`, [`readonly 'is ${each.scriptName}': true;`]);
    for (const [table, prefix] of [
      ['methods', ''],
      ['statics', 'static '],
    ] as const) {
      for (const name of new Set(each[table].map((own) => own.name))) {
        if (table === 'methods' && accessors.has(name)) continue;
        const overloads = lineage.flatMap((owner) =>
          owner[table].filter((own) => own.name === name),
        );
        const access = overloads.every(({ isProtected }) => isProtected) ? 'protected ' : '';
        members.set(prefix + name, overloadLines(access + prefix + key(name), overloads));
      }
    }
    for (const { name, parameters } of each.signals)
      members.set(name, [
        `readonly ${key(name)}: $qtnode.QtSignal<[${parameters.map((entry) => entry.join(': ')).join(', ')}]>;`,
      ]);
    for (const own of each.properties) members.set(own.name, propertyLines(own));
    for (const own of each.variables)
      members.set(`static ${own.name}`, propertyLines(own, 'static '));
    for (const [name, text] of constantsOf(each.enums))
      members.set(`static ${name}`, [`static readonly ${key(name)}: ${text};`]);
  }
  const constructors =
    type.constructors.length > 0
      ? overloadLines('constructor', type.constructors)
      : ['protected constructor();'];
  return [
    ...constructors,
    ...(first ? [] : ['[Symbol.dispose](): void;']),
    ...[...members.values()].flat(),
  ];
}

function classLines(type: BoundClass, name: string): string[] {
  const first = type.bases.find((base) => type.kind !== 'qobject' || base.kind === 'qobject');
  const lines = [
    `export class ${name}${first ? ` extends $${first.module}.${first.declaredName}` : ''} {`,
    ...indent(classBody(type, first)),
    '}',
  ];
  if (type.kind === 'qobject' && !first)
    lines.push(
      `export interface ${name} extends $qtnode.${type.name === 'QObject' ? 'QObjectBase' : 'QObject'} {}`,
    );
  const inner = [
    ...enumNamesOf(type).map((own) => `export type ${own} = number;`),
    ...Object.entries(type.nested).flatMap(([own, nested]) => classLines(nested, own)),
  ];
  return inner.length > 0 ? [...lines, `export namespace ${name} {`, ...indent(inner), '}'] : lines;
}

/** A namespace's members, by name. */
function namespaceMembers(type: BoundClass): Map<string, string[]> {
  const members = new Map<string, string[]>();
  const declare = (name: string, lines: (own: string) => string[]): void => {
    const isPlain = !reserved.test(name);
    members.set(
      name,
      isPlain
        ? lines(name).map((text) => text.replace(/^(\/\*\*.*?\*\/ )?/, '$1export '))
        : [...lines(`${name}_`), `export { ${name}_ as ${name} };`],
    );
  };
  for (const [name, overloads] of Object.entries(byName(type.statics, (own) => own)))
    declare(name, (own) => overloadLines(`function ${own}`, overloads));
  for (const { name, get } of type.variables)
    declare(name, (own) => [`const ${own}: ${get!.result!.returned};`]);
  for (const [name, text] of constantsOf(type.enums))
    declare(name, (own) => [
      `const ${own}: ${text};`,
      ...(text === 'number' ? [] : [`type ${own} = number;`]),
    ]);
  return members;
}

function namespaceLines(type: BoundClass, name: string): string[] {
  const nested = Object.entries(type.nested).flatMap(([own, inner]) =>
    inner.kind === 'namespace'
      ? namespaceLines(inner, own)
      : [`export import ${own} = $${inner.module}.${inner.declaredName};`],
  );
  return [
    `export namespace ${name} {`,
    ...indent([...[...namespaceMembers(type).values()].flat(), ...nested]),
    '}',
  ];
}

export function emitDeclarations(model: BindingModel): string {
  const members = new Map(
    model.classes.map((type) => [
      type,
      type.kind === 'namespace' ? namespaceMembers(type) : undefined,
    ]),
  );
  const exported = [...model.exports].flatMap(([name, place]) => {
    if (Array.isArray(place)) return members.get(place[0])!.get(name)!;
    return place.kind === 'namespace' ? namespaceLines(place, name) : classLines(place, name);
  });
  const body = [
    "import * as $qtnode from 'qtnode';",
    ...[...model.uses, model.name].map((name) => `import * as $${name} from 'qtnode/${name}';`),
    '',
    '/** An object of that class, or of one that is derived from it. */',
    'type Is<Name extends string> = { readonly [Key in `is ${Name}`]: true };',
    'type Keys<Key extends string> = { readonly [Name in Key]: number };',
    '/** C++ may give null here. Its header does not say when, so TypeScript does not insist on a test. */',
    'type OrNull<T> = T;',
    'type AnyModel = $qtnode.ListModel<any> | $qtnode.TableModel<any> | $qtnode.TreeModel<any> | $qtnode.VirtualModel<any>;',
    'export {};',
    ...(model.name === 'core' ? ["export { Qt } from 'qtnode';"] : []),
    '',
    ...exported,
  ];
  return [
    '// Generated by qtnode from the headers. Edits are lost in the next build.',
    '// A C++ class may give a name of its base another meaning, which TypeScript does not allow.',
    '// @ts-nocheck',
    `declare module 'qtnode/${model.name}' {`,
    ...indent(body),
    '}',
    '',
  ].join('\n');
}
