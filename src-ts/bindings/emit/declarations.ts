/**
 * The module's TypeScript declarations.
 *
 * @module
 */
import type { CppEnum } from '../headers/declarations';
import type { BindingModel, BoundClass, BoundProperty, BoundSignal } from '../model/model';
import { byName } from './descriptions';
import { overloadLines } from './overloads';

const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);
const reserved =
  /^(arguments|await|debugger|eval|extends|finally|function|import|in|instanceof|let|null|super|var|with|yield|interface|package|implements|any|string|number|boolean|object|symbol|never|unknown|undefined|bigint)$/;
// Even in quotes, `constructor` would declare one.
const key = (name: string): string =>
  name === 'constructor' ? "['constructor']" : isIdentifier(name) ? name : JSON.stringify(name);
const indent = (lines: string[]): string[] => lines.map((text) => text && `  ${text}`);

function lineageOf(type: BoundClass): BoundClass[] {
  const lineage = new Set([type]);
  for (const each of lineage) for (const base of each.bases) lineage.add(base);
  return [...lineage];
}

function propertyLines(
  { name, get, set, isField, isWritable, type }: BoundProperty,
  prefix = '',
): string[] {
  const own = get?.result?.[isField ? 'returned' : 'plain'] ?? type;
  // An override's getter may give a QSize too, whose `width` is a method.
  const read = get?.virtualId && own.startsWith('{') ? own.replaceAll(': number', ': any') : own;
  const written = set?.parameters[0].crossing.given ?? read;
  return [
    `${prefix}get ${key(name)}(): ${read};`,
    ...(isWritable ? [`${prefix}set ${key(name)}(value: ${written});`] : []),
  ];
}

function signalLine({ name, parameters, required }: BoundSignal): string {
  const list = (count: number): string =>
    parameters.map(([own, type], i) => `${own}${i < count ? '' : '?'}: ${type}`).join(', ');
  // A listener gets every argument, even those that `emit` may leave out.
  const shorter = required < parameters.length ? ` & { emit(${list(required)}): void }` : '';
  return `readonly ${key(name)}: $qtnode.QtSignal<[${list(Infinity)}]>${shorter};`;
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
  const callbacks = lineage.flatMap(({ overrides = [] }) => overrides.map((own) => own.callback));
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
        const virtuals = table === 'methods' ? callbacks.filter((own) => own.name === name) : [];
        members.set(prefix + name, overloadLines(access + prefix + key(name), overloads, virtuals));
      }
    }
    for (const own of each.signals) members.set(own.name, [signalLine(own)]);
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
    `export ${type.pure.length > 0 ? 'abstract ' : ''}class ${name}${first ? ` extends $${first.module}.${first.declaredName}` : ''} {`,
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
    '/** The same for a QObject. One whose class TypeScript does not know is checked when it is passed. */',
    'type IsQObject<Name extends string> = Is<Name> | ($qtnode.QObjectBase & { [member: `any ${string}`]: unknown });',
    '/** Just T. As the result of a generic method, it lets an override return another form. */',
    'type Returned<T> = [T][T extends unknown ? 0 : never];',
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
