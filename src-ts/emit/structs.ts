import type { Constant } from '../../adapter/schema';
import type { ApiStruct, Type } from '../model/api';
import { type Code, definition, docComment, indent, section, stringLiteral } from './code';
import { type CppTypes, declare } from './cpp-types';
import { qtValuesOf } from './enums';

export function fieldNamesOf(types: CppTypes, model: ApiStruct): string[] {
  const scope = types.names.localScope(types.names.typeName(model), 'toString');
  return model.fields.map(({ name }) => scope.claim(name));
}

/** The structs, each after those that it holds in place. */
export function inDependencyOrder(types: CppTypes): ApiStruct[] {
  const ordered = new Set<ApiStruct>();
  function place(struct: ApiStruct): void {
    if (ordered.has(struct)) return;
    for (const { type } of struct.fields) types.heldInPlace(type, struct).forEach(place);
    ordered.add(struct);
  }
  for (const declaration of types.api.declarations)
    if (declaration.kind === 'struct') place(declaration);
  return [...ordered];
}

/** QML edits a member in place only if gaps in it are values, as they are in a typed list. */
function memberType(types: CppTypes, type: Type, typed: string): string {
  const item = type.kind === 'list' ? type.of[0] : undefined;
  const declaration = item?.kind === 'named' ? types.api.declarations[item.key] : undefined;
  const isStruct = declaration?.kind === 'struct' && !declaration.isSpare;
  const isPlain = /^QList<(bool|int|double|QString)>$/.test(typed) && item?.kind !== 'literal';
  return types.qml && item && (isStruct || isPlain) ? typed : types.metaProperty(type);
}

export function emitStruct(types: CppTypes, model: ApiStruct): Code {
  const key = types.names.keyOf(model);
  const name = types.names.types[key];
  const names = fieldNamesOf(types, model);
  const macros: string[] = [];
  const members: string[] = [];
  const accessors: string[] = [];
  const source: string[] = [];

  model.fields.forEach(({ type, doc, constants }, index) => {
    const field = names[index];
    const typed = types.typed(type, 'owned', model);
    members.push(
      ...docComment(doc),
      `${declare(typed, field)}${initialiser(types, type, typed, constants)};`,
    );
    const isDrafted =
      types.losesNestedEdits && types.hasParts(type) && !types.needsScriptValue(type);
    const meta = isDrafted ? 'QVariant' : memberType(types, type, typed);
    if (meta === typed && type.kind !== 'any') {
      macros.push(`Q_PROPERTY(${declare(meta, field)} MEMBER ${field})`);
      return;
    }
    const [reader, writer] = [`qtnode_load_${field}`, `qtnode_store_${field}`];
    const value = declare(types.passed(meta), 'value');
    const member = `${types.typeRef(key)}, ${index}, this->${field}`;
    const stored =
      types.metaProperty(type) === typed && type.kind !== 'any'
        ? `QVariant::fromValue(this->${field})`
        : `qtnode::detail::readMember<${meta}>(${member})`;
    macros.push(`Q_PROPERTY(${declare(meta, field)} READ ${reader} WRITE ${writer})`);
    accessors.push(`${declare(meta, reader)}() const;`, `void ${writer}(${value});`);
    source.push(
      ...definition(
        `${declare(meta, `${name}::${reader}`)}() const`,
        `return ${isDrafted ? `qtnode::detail::draftOf(this, ${index}, ${stored})` : stored};`,
      ),
      ...definition(
        `void ${name}::${writer}(${value})`,
        `qtnode::detail::writeMember(${member}, value);`,
      ),
    );
  });

  const qml = types.qml && !model.isSpare ? [`QML_VALUE_TYPE(${types.names.qmlName(model)})`] : [];
  const isNested = types.isNested(model);
  const streams = 'template <typename Stream, qtnode::detail::IfDataStream<Stream> = true>';
  const header = [
    ...docComment(model.doc),
    `struct ${name}`,
    '{',
    ...indent([
      'Q_GADGET',
      ...qml,
      ...(isNested ? ['Q_CLASSINFO("qtnode.nested", "true")'] : []),
      ...(types.isScripted(model) ? ['Q_CLASSINFO("qtnode.scripted", "true")'] : []),
      ...macros,
    ]),
    ...section('public', [
      ...members,
      '',
      ...(isNested ? [`~${name}() { qtnode::detail::forgetDrafts(this); }`] : []),
      `bool operator==(const ${name} &other) const;`,
      `bool operator!=(const ${name} &other) const { return !(*this == other); }`,
      streams,
      `friend Stream &operator<<(Stream &stream, const ${name} &value) { return qtnode::detail::saveStruct(stream, ${name}::staticMetaObject, &value); }`,
      streams,
      `friend Stream &operator>>(Stream &stream, ${name} &value) { return qtnode::detail::loadStruct(stream, ${name}::staticMetaObject, &value); }`,
    ]),
    ...section('private', accessors),
    '};',
    '',
  ];
  source.push(
    ...definition(
      `bool ${name}::operator==(const ${name} &other) const`,
      ...(names.length === 0 ? ['Q_UNUSED(other)'] : []),
      `return ${names.map((field) => `qtnode::detail::Equal()(this->${field}, other.${field})`).join('\n        && ') || 'true'};`,
    ),
  );
  return { header, source };
}

/** The functions that the struct's `Generated` declares. They stand outside the namespace. */
export function defineStructCodec(types: CppTypes, model: ApiStruct): string[] {
  const type = `::${types.qualified(types.names.keyOf(model))}`;
  const names = fieldNamesOf(types, model);
  const members = names.map((field) => `members.member(value.${field});`);
  const value = names.length > 0 ? 'value' : '';
  return [
    ...definition(
      `void Generated<${type}>::write(Writer &writer, const ${type} &${value})`,
      `const StructWriter members(writer, type, ${names.length});`,
      ...members,
    ),
    ...definition(
      `void Generated<${type}>::read(Reader &reader, ${type} &${value})`,
      'const StructReader members(reader);',
      ...members,
    ),
  ];
}

/**
 * Every member has one, so that an aggregate initialiser may leave any out with no warning. One that
 * has a single value, as a union's discriminant does, starts with that.
 */
function initialiser(types: CppTypes, type: Type, typed: string, constants?: Constant[]): string {
  const declaration = type.kind === 'named' ? types.api.declarations[type.key] : undefined;
  if (declaration?.kind === 'enum' && declaration.members.length > 0) {
    const first = declaration.members.findIndex(({ value }) => value === constants?.[0]);
    return ` = ${typed}(${qtValuesOf(declaration)[Math.max(0, first)]})`;
  }
  const [only, ...others] = (type.kind === 'literal' ? type.values : constants) ?? [];
  if (
    only === undefined ||
    others.length > 0 ||
    (Math.abs(Number(only)) === Infinity && typeof only === 'number')
  )
    return ' = {}';
  if (typeof only === 'string') return ` = QStringLiteral(${stringLiteral(only)})`;
  return ` = ${typeof only === 'number' && Math.abs(only) > 2 ** 31 ? only.toExponential() : only}`;
}
