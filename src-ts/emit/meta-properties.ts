/**
 * The properties that QML and the rest of Qt's meta-object system read and write.
 *
 * @module
 */
import { alternativesOf, type ApiProperty, isObjectList, present, type Type } from '../model/api';
import { kindOf } from '../model/kinds';
import { type Code, definition } from './code';
import { type CppTypes, declare } from './cpp-types';
import { qtValuesOf } from './enums';
import { invoke } from './meta-members';
import type { QtProperty } from './member-names';
import type { Owner } from './typed-members';

export interface MetaProperties extends Code {
  /** The Q_PROPERTY lines. `header` has the accessors that they name. */
  macros: string[];
}

/** A property's type and the bodies of its accessors, which see `value` and `call`. */
interface Accessors {
  type: string;
  read: string;
  write?: string;
  /** Whether `read` uses `call` too. */
  rereads?: boolean;
}

const detail = 'qtnode::detail::';

function takesUndefined({ kind }: Type): boolean {
  return kind === 'optional' || kind === 'any';
}

/** Whether Qt's default for an item, with which QML fills gaps, is a value of its type. */
function takesDefault(types: CppTypes, item: Type): boolean {
  const declaration = item.kind === 'named' ? types.api.declarations[item.key] : undefined;
  if (declaration?.kind === 'enum') return qtValuesOf(declaration).includes(0);
  return item.kind === 'literal' ? item.values.some((value) => !value) : !kindOf(item).lacksDefault;
}

/** An array of any length. */
function isList(type: Type): boolean {
  return !!kindOf(type).isArray && type.kind !== 'tuple';
}

/** `ListRules::wrongGaps` for a value in which gaps are undefined. */
function wrongGaps(type: Type): number {
  const list = present(type);
  if (!isList(list)) return 0;
  if (!('of' in list)) return 1;
  return (wrongGaps(list.of[0]) << 1) | Number(!takesUndefined(list.of[0]));
}

function listRules({ type, mirrored }: ApiProperty, gaps: number): string {
  return `{${gaps}, ${present(type).kind === 'set'}, ${mirrored}}`;
}

function objectList(types: CppTypes, { api, index }: QtProperty): Accessors {
  const [item] = (api.type as { of: [Type] }).of;
  const itemType = types.typed(present(item), 'borrowed').replace(' *', '');
  const list = `this, ${index}, ${listRules(api, Number(!takesUndefined(item)))}`;
  return {
    type: `QQmlListProperty<${itemType}>`,
    read: `return ${detail}objectList<${itemType}>(${list});`,
    write: `${detail}writeObjectList(${list}, call, value);`,
  };
}

function typeOf(types: CppTypes, { type, writable }: ApiProperty): string {
  // Qt finds an enum's keys by the property's type.
  if (type.kind === 'named' && types.api.declarations[type.key].kind === 'enum')
    return types.qualified(type.key);
  // QML assigns no Uint8Array to a QByteArray.
  if (writable && kindOf(type).cpp === 'QByteArray') return 'QVariant';
  if (!writable && present(type).kind === 'regexp') return 'QVariant';
  // QML assigns a function to no other type.
  const isCallable = alternativesOf(type).some((part) => 'callable' in part && part.callable);
  if (writable && types.qml && isCallable) return 'QJSValue';
  // QML writes an edit in place back only to a list type.
  return (
    types.sequence(type) ?? (isList(type) && writable ? 'QVariantList' : types.metaProperty(type))
  );
}

function holdsNestedStruct(types: CppTypes, type: Type): boolean {
  return (
    'of' in type &&
    type.of.some((part) => types.isNestedStruct(part) || holdsNestedStruct(types, part))
  );
}

function accessors(types: CppTypes, owner: Owner, property: QtProperty): Accessors {
  const { api, index } = property;
  const isEditable = api.writable || api.refillable;
  if (types.qml && owner.subject === 'this' && isEditable && isObjectList(types.api, api.type))
    return objectList(types, property);

  const type = typeOf(types, api);
  let value = api.mirrored
    ? `${detail}metaField<${type}>(this, ${index})`
    : invoke(type, owner, 'Read', index, []);
  const op = `${detail}Op::${/^QVariant/.test(type) ? 'Assign' : 'Write'}`;
  const member = `this, ${owner.subject}, ${op}, ${index}, call, value`;
  let write = `${detail}metaWrite(${member});`;

  const inner = present(api.type);
  const items = kindOf(inner).isArray && 'of' in inner ? inner.of : [];
  if (api.writable && isList(inner)) {
    const gaps = types.sequence(api.type)
      ? Number(items.some((item) => !takesDefault(types, item)))
      : wrongGaps(api.type);
    const stored = `[this] { return ${value}; }`;
    value = `${detail}readList(this, ${index}, ${stored})`;
    write = `${detail}writeList(${member}, ${listRules(api, gaps)}, ${stored});`;
  }

  const choices = alternativesOf(api.type);
  const isOptionalList = api.writable && type === 'QVariant' && choices.some(isList);
  const hasEditableItems = type === 'QVariantList' && items.some((item) => types.hasParts(item));
  const isGadget = type !== 'QVariant' && types.isNestedStruct(api.type);
  const rereads = (types.losesNestedEdits && hasEditableItems) || isGadget;
  const isNested = choices.some((choice) => types.isNestedStruct(choice));
  if (rereads) value = `${detail}reread(this, call, ${value})`;
  else if (type === 'QVariant' && (isNested || (types.losesNestedEdits && isOptionalList)))
    value = `${detail}editableOptional(this, ${api.writable ? `"${property.name}"` : 'nullptr'}, ${value})`;
  else if (/^QVariant(Map)?$/.test(type) && holdsNestedStruct(types, inner))
    value = `${detail}withEditableParts(this, ${value})`;
  return { type, read: `return ${value};`, write: api.writable ? write : undefined, rereads };
}

/** `required` has the TypeScript names of those that QML must set. */
export function metaProperties(
  types: CppTypes,
  owner: Owner,
  list: QtProperty[],
  required: string[] = [],
): MetaProperties {
  const code: MetaProperties = { macros: [], header: [], source: [] };
  for (const property of list) {
    const { api, name, notifier } = property;
    const { type, read, write, rereads } = accessors(types, owner, property);
    const reader = `qtnode_${rereads ? 'reread' : 'read'}_${name}`;
    const writer = `qtnode_write_${name}`;
    const call = rereads ? 'void **call' : '';
    code.header.push(`${declare(type, reader)}(${call && `${call} = nullptr`}) const;`);
    code.source.push(...definition(`${declare(type, owner.scope + reader)}(${call}) const`, read));
    if (write) {
      const value = declare(types.passed(type), 'value');
      code.header.push(`void ${writer}(${value}, void **call = nullptr);`);
      code.source.push(...definition(`void ${owner.scope}${writer}(${value}, void **call)`, write));
    }
    const attributes = [
      `READ ${reader}`,
      ...(write ? [`WRITE ${writer}`] : []),
      ...(notifier ? [`NOTIFY ${notifier}`] : write ? [] : ['CONSTANT']),
      ...(required.includes(api.name) ? ['REQUIRED'] : []),
    ];
    code.macros.push(`Q_PROPERTY(${declare(type, name)} ${attributes.join(' ')})`);
  }
  return code;
}

/**
 * Includes moc's output so that it passes its own arguments on, to the accessors that take them.
 * `code` is the header's declarations, without their comments.
 */
export function includeMoc(file: string, code: string[]): string[] {
  const pattern = /\b(qtnode_(?:write|reread)_\w+)\(.*void \*\*call = nullptr\)/;
  const names = [...new Set(code.flatMap((line) => pattern.exec(line)?.[1] ?? []))];
  const define = (name: string): string =>
    name.startsWith('qtnode_write_')
      ? `#define ${name}(...) ${name}(__VA_ARGS__, _a)`
      : `#define ${name}() ${name}(_a)`;
  const why =
    "// moc's arguments tell who reads a property, and let a write say that it has failed.";
  return [
    ...(names.length > 0 ? [why] : []),
    ...names.map(define),
    `#include "${file}"`,
    ...names.map((name) => `#undef ${name}`),
    '',
  ];
}
