import { type ApiClass, completionHooks, lineage } from '../model/api';
import { type Code, definition, docComment, indent, inNamespace, merge, section } from './code';
import { emitConstructors, needsNoArguments } from './constructors';
import type { CppTypes } from './cpp-types';
import { invokedSlots, metaSlots } from './meta-members';
import { metaProperties } from './meta-properties';
import { newProperties } from './member-names';
import {
  announcerOf,
  declareAnnouncer,
  declareSignal,
  defineAnnouncer,
  hasTwoFaces,
} from './signals';
import { asAttached, emitStaticsObject } from './statics';
import { typedMembers } from './typed-members';

function unboundConstructor(name: string, base: string): string {
  return `${name}(qtnode::detail::Unbound tag, QObject *parent) : ${base}(tag, parent) {}`;
}

/** A base class in `detail` with one section of members. */
function layer(name: string, base: string, ...sections: string[][]): string[] {
  const constructor = section('public', [unboundConstructor(name, base)]);
  return [
    `class ${name} : public ${base}`,
    '{',
    '    Q_OBJECT',
    ...constructor,
    ...sections.flat(),
    '};',
    '',
  ];
}

function qmlMacros(types: CppTypes, model: ApiClass): string[] {
  if (model.qml.singleton) return [];
  const macros = [`QML_NAMED_ELEMENT(${types.names.qmlName(model)})`];
  if (model.qml.uncreatable) macros.push('QML_UNCREATABLE("It is tagged @qmlUncreatable.")');
  else if (!model.constructors.some(needsNoArguments))
    macros.push('QML_UNCREATABLE("It has no public constructor that needs no arguments.")');
  return macros;
}

function defaultProperty(types: CppTypes, model: ApiClass): string[] {
  const { properties } = types.names.membersOf(model).all;
  const property = properties.find(({ api }) => api.name === model.qml.defaultProperty);
  return property ? [`Q_CLASSINFO("DefaultProperty", "${property.name}")`] : [];
}

/** Whether QML may make one at all. */
function isCreatable({ qml, constructors }: ApiClass): boolean {
  return !qml.singleton && !qml.uncreatable && constructors.length > 0;
}

/** A subclass would otherwise inherit the `create` that makes its base. */
function needsCreate(types: CppTypes, model: ApiClass): boolean {
  return lineage(types.api, model).some(
    (type) =>
      isCreatable(type) && type.constructors.some(({ parameters }) => parameters.length > 0),
  );
}

/** Whether this is the first class of its line that must hear when QML has made an instance. */
function addsParserStatus(types: CppTypes, model: ApiClass): boolean {
  const hasHooks = (type: ApiClass): boolean => completionHooks(types.api, type).length > 0;
  return types.qml && lineage(types.api, model).find(hasHooks) === model;
}

/** Qt would prefer the class's own constructor, from which an exception could not be caught. */
function singleton(types: CppTypes, model: ApiClass, name: string, type: string): string[] {
  return [
    `struct ${name}Singleton`,
    '{',
    ...indent([
      'Q_GADGET',
      `QML_FOREIGN(${type})`,
      `QML_NAMED_ELEMENT(${types.names.qmlName(model)})`,
      'QML_SINGLETON',
    ]),
    ...section('public', [
      `static ${type} *create(QQmlEngine *, QJSEngine *) { return qtnode::detail::createSingleton<${type}>(); }`,
    ]),
    '};',
    '',
  ];
}

/**
 * A class has two faces under the same names. `XMeta` has the slots that QML calls, and `X` hides
 * them with members for C++. A signal cannot be hidden that way, so `XSignals` stands above both.
 * A third layer stands between them, if there are slots that only C++ should find.
 */
export function emitClass(types: CppTypes, model: ApiClass, key: number): Code {
  const name = types.names.types[key];
  const type = types.qualified(key);
  const detail = `${types.namespace}::detail::${name}`;
  const { own, statics } = types.names.membersOf(model);
  const self = { scope: `${name}::`, subject: 'this', specifier: '' as const };
  const side = { ...self, subject: types.typeRef(key), specifier: 'static ' as const };
  const metaScope = `detail::${name}Meta::`;

  const split = own.signals.filter((signal) => hasTwoFaces(types, signal));
  const whole = own.signals.filter((signal) => !split.includes(signal));
  const slots = metaSlots(types, { ...self, scope: metaScope }, own.methods);
  const staticSlots = metaSlots(types, { ...side, scope: metaScope }, statics.methods);
  const invokedName = `qtnode_${name}Invoked`;
  const invokedScope = `detail::${invokedName}::`;
  const invoked = merge([
    invokedSlots(types, { ...self, scope: invokedScope }, own.methods),
    invokedSlots(types, { ...side, scope: invokedScope }, statics.methods),
  ]);
  const hasInvoked = invoked.header.length > 0;
  const lastLayer = hasInvoked ? `${types.namespace}::detail::${invokedName}` : `${detail}Meta`;
  const properties = metaProperties(types, self, own.properties, model.qml.required);
  const constructors = emitConstructors(types, model, name, lastLayer);
  const members = typedMembers(types, self, own);
  const staticMembers = typedMembers(types, side, statics);
  const creates = needsCreate(types, model);
  const isAttached =
    types.qml && !model.qml.singleton && (staticMembers.header.length > 0 || creates);
  const completes = addsParserStatus(types, model);
  const attached = isAttached
    ? emitStaticsObject(
        types,
        `${name}Statics`,
        key,
        asAttached(statics),
        ['QML_ANONYMOUS'],
        creates && isCreatable(model),
      )
    : { header: [], source: [] };

  const base = model.base === undefined ? 'qtnode::detail::Wrapper' : types.qualified(model.base);
  const signalsOf = (face: 'typed' | 'meta'): string[] =>
    section(
      'Q_SIGNALS',
      split.flatMap((signal) => declareSignal(types, signal, face)),
    );
  const layers = [
    declareAnnouncer(types, key),
    '',
    ...attached.header,
    ...(split.length > 0 ? layer(`${name}Signals`, base, signalsOf('typed')) : []),
    ...layer(
      `${name}Meta`,
      split.length > 0 ? `${detail}Signals` : base,
      section('public Q_SLOTS', [...slots.header, ...staticSlots.header]),
      signalsOf('meta'),
    ),
    ...(hasInvoked
      ? layer(invokedName, `${detail}Meta`, section('private Q_SLOTS', invoked.header))
      : []),
  ];

  const header = [
    ...inNamespace('detail', layers),
    ...docComment(model.doc),
    `class ${name} : public ${lastLayer}${completes ? ', public QQmlParserStatus' : ''}`,
    '{',
    ...indent([
      'Q_OBJECT',
      ...(completes ? ['Q_INTERFACES(QQmlParserStatus)'] : []),
      ...(types.qml ? qmlMacros(types, model) : []),
      ...defaultProperty(types, model),
      ...(isAttached ? [`QML_ATTACHED(${detail}Statics)`] : []),
      ...properties.macros,
    ]),
    ...section('public', [
      ...constructors.header,
      ...(constructors.header.length > 0 ? [''] : []),
      ...members.header,
      ...own.methods.flatMap((method) =>
        method.joinsBase ? `using ${base}::${method.name};` : [],
      ),
      ...staticMembers.header,
      ...split.map((signal) => `using ${detail}Signals::${signal.name};`),
      ...(isAttached ? [`static ${detail}Statics *qmlAttachedProperties(QObject *owner);`] : []),
    ]),
    ...section('Q_SIGNALS', [
      ...newProperties(own).map(({ notifier }) => `void ${notifier}();`),
      ...whole.flatMap((signal) => declareSignal(types, signal, 'typed')),
    ]),
    ...section('protected', [
      unboundConstructor(name, lastLayer),
      ...(completes
        ? [
            'void classBegin() override {}',
            'void componentComplete() override { qtnode::detail::complete(this); }',
          ]
        : []),
    ]),
    ...section('private', ['friend struct qtnode::detail::Factory;', ...properties.header]),
    '};',
    '',
    ...(types.qml && model.qml.singleton
      ? inNamespace('detail', singleton(types, model, name, type))
      : []),
  ];
  const source = [
    ...[
      constructors,
      members,
      staticMembers,
      properties,
      slots,
      staticSlots,
      invoked,
      attached,
    ].flatMap((c) => c.source),
    ...(isAttached
      ? definition(
          `${detail}Statics *${name}::qmlAttachedProperties(QObject *owner)`,
          `return new ${detail}Statics(owner);`,
        )
      : []),
    ...defineAnnouncer(types, key, own, model.base),
  ];
  return { header, source };
}

/** The class's row in the module's table of types. */
export function classTableRow(types: CppTypes, model: ApiClass, key: number): string {
  const { all } = types.names.membersOf(model);
  const list = (names: string[]): string => `{${names.map((name) => `"${name}"`).join(', ')}}`;
  const changes = list(all.properties.map(({ notifier }) => notifier));
  const events = list(all.signals.map(({ name }) => name));
  const split = all.signals.filter((signal) => hasTwoFaces(types, signal));
  const twoFaced = `{${split.map(({ index }) => index).join(', ')}}`;
  const announcer = announcerOf(types, key);
  return `qtnode::detail::classType<${types.qualified(key)}>(${announcer}, ${changes}, ${events}, ${twoFaced})`;
}
