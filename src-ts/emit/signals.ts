import { definition, docComment } from './code';
import type { CppTypes } from './cpp-types';
import { newProperties, type QtMembers, type QtSignal } from './member-names';
import { parametersOf } from './parameters';

/** Whether QML needs other argument types than C++, and so a signal of its own. */
export function hasTwoFaces(types: CppTypes, { api }: QtSignal): boolean {
  return api.parameters.some(
    ({ type }) => type.kind === 'any' || types.meta(type) !== types.typed(type, 'borrowed'),
  );
}

export function declareSignal(
  types: CppTypes,
  { api, name }: QtSignal,
  face: 'typed' | 'meta',
): string[] {
  // Qt 6.4's qmllint takes a signal with a default for one without that argument.
  // QML's `connect` takes the form with the fewest, and QML has no reason to emit an event.
  const firstDefault = api.parameters.at(-1)?.rest || (api.event && face === 'meta') ? Infinity : 0;
  const { declared } = parametersOf(
    types,
    api.parameters,
    ({ type }) => (face === 'meta' ? types.meta(type) : types.signalled(type)),
    firstDefault,
  );
  return [
    ...(face === 'typed' ? docComment(api.doc) : []),
    `void ${name}(${declared.join(', ')});`,
  ];
}

export function announcerOf(types: CppTypes, key: number): string {
  return `detail::qtnode_announce_${types.names.types[key]}`;
}

export function declareAnnouncer(types: CppTypes, key: number): string {
  const name = announcerOf(types, key).replace('detail::', '');
  return `Q_DECL_HIDDEN void ${name}(qtnode::detail::Wrapper &, int, qtnode::detail::Reader &);`;
}

/** The function that emits a class's signal for a topic of the change log. */
export function defineAnnouncer(
  types: CppTypes,
  key: number,
  own: QtMembers,
  base?: number,
): string[] {
  const name = types.names.types[key];
  const type = types.qualified(key);
  const cases = [
    ...newProperties(own).flatMap(({ index, notifier }) => [
      `case qtnode::detail::changedTopic(${index}):`,
      `    return static_cast<${type} &>(wrapper).${notifier}();`,
    ]),
    ...own.signals.flatMap((signal) => {
      const faces = [`&${type}::${signal.name}`];
      if (hasTwoFaces(types, signal))
        faces.push(`&${types.namespace}::detail::${name}Meta::${signal.name}`);
      const relay = [
        `case qtnode::detail::listenedTopic(${signal.index}):`,
        `    return qtnode::detail::relaySignal(wrapper, ${signal.index}, ${faces.join(', ')});`,
      ];
      return [
        `case qtnode::detail::signalTopic(${signal.index}):`,
        `    return qtnode::detail::emitSignal(wrapper, ${faces.join(', ')}, reader);`,
        // Qt's emission reaches the listeners of a `signal()`, and not those of an event.
        ...(signal.api.event ? [] : relay),
      ];
    }),
  ];
  const rest =
    base === undefined ? 'return;' : `return ${announcerOf(types, base)}(wrapper, topic, reader);`;
  return definition(
    `void ${announcerOf(types, key)}([[maybe_unused]] qtnode::detail::Wrapper &wrapper, int topic,\n` +
      '    [[maybe_unused]] qtnode::detail::Reader &reader)',
    'switch (topic) {',
    ...cases,
    'default:',
    `    ${rest}`,
    '}',
  );
}
