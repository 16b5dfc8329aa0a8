/**
 * How a type crosses when it is passed or returned by value, or is part of a container.
 *
 * @module
 */
import { qtForms, qtTypes } from '../../../adapter/qt-types';
import { bare, type CppType, spell } from '../headers/cpp-type';
import { type CppEnum, inherits } from '../headers/declarations';
import { type Catalogue, type Entry } from './catalogue';
import { crossing, leafCrossing } from './leaf-types';
import { type Crossing, maxParameters, Unbindable } from './model';

/** The template, how it crosses, and the `Adding` of detail/bindings/containers.h. */
const containers: [RegExp, 'list' | 'map' | 'optional' | 'tuple' | 'choice', string][] = [
  [/^(QList|QStack|QQueue|std::(vector|list|deque))$/, 'list', 'Append'],
  [/^(QSet|std::(unordered_)?set)$/, 'list', 'Insert'],
  [/^(QMap|QHash)$/, 'map', 'QtEntry'],
  [/^std::(unordered_)?map$/, 'map', 'StdEntry'],
  [/^std::optional$/, 'optional', 'Optional'],
  [/^std::(pair|tuple|array)$/, 'tuple', 'Tuple'],
  [/^std::variant$/, 'choice', 'Choice'],
];

/** What each class is in a property, where that is no object of the class. */
const plainForms: Record<string, string | undefined> = {
  ...Object.fromEntries(
    qtTypes.map(({ cpp, form }) => [
      cpp,
      form === 'text'
        ? 'string'
        : `{ ${qtForms[form].map((name) => `${name}: number`).join('; ')} }`,
    ]),
  ),
  QDateTime: 'Date',
  QRegularExpression: 'RegExp',
  QUrl: 'URL | string',
};

/** In the generated code's namespace, a bare name could mean something else. */
export function spellIn(catalogue: Catalogue, type: CppType): string {
  const { scopes, enums } = catalogue.declarations;
  const known = enums.get(type.name === 'QFlags' ? type.args[0].spelling : type.name);
  if (known?.access === 'protected') {
    const alias = `QtNodeOpened_${known.name.replaceAll('::', '_')}`;
    catalogue.opened.set(alias, known);
    return spell({ ...type, spelling: type.spelling.replace(known.name, `${alias}::Opened`) });
  }
  return spell(known || scopes.has(type.name) ? { ...type, spelling: `::${type.spelling}` } : type);
}

function enumCrossing(catalogue: Catalogue, type: CppType, known: CppEnum): Crossing {
  if (known.access === 'private') throw new Unbindable(`the enum ${known.name} is private`);
  const rule = catalogue.rules.enumRule(known.name);
  const entries = Object.entries(known.values);
  const isQt = !!catalogue.moduleOfFile(known.file)?.qt;
  // Qt ends many an enum with the number of its keys, which would index past a table.
  const isCount = (key: string): boolean =>
    isQt && /^N[A-Z][a-z]|^Num[A-Z]|Count$|^Last[A-Z]\w*Type$/.test(key);
  const values = entries
    .filter(([key]) => !isCount(key) && !rule.refuses?.includes(key))
    .map(([, value]) => value);
  const isOpen = type.name === 'QFlags' || rule.isOpen || entries.length === 0;
  const from = entries.find(
    ([key]) =>
      /^(\w+_)?(User|Custom)(Role|Type|Base|Property|Object|Format|Resource)?$/.test(key) &&
      !rule.refuses?.includes(key),
  )?.[1];
  const check = isOpen
    ? {}
    : { values: [...new Set(values)], from: from !== undefined && from >= 32 ? from : undefined };
  return crossing(
    'Int',
    spellIn(catalogue, bare(type)),
    { kind: 'enum', name: known.name, ...check },
    'number',
    {
      flags: known.isUnsigned ? ['Unsigned'] : [],
    },
  );
}

function containerCrossing(
  catalogue: Catalogue,
  type: CppType,
  [, kind, adding]: (typeof containers)[number],
): Crossing {
  catalogue.requireCompiles(`type ${type.spelling}`);
  const count = { list: 1, optional: 1, map: 2, tuple: Infinity, choice: Infinity }[kind];
  const length =
    type.name === 'std::array' ? Math.min(parseInt(type.args[1].name), maxParameters + 1) : 0;
  const declared = length ? Array<CppType>(length).fill(type.args[0]) : type.args.slice(0, count);
  if (declared.length === 0 || declared.length > maxParameters)
    throw new Unbindable(`${type.spelling} has no parts, or more than ${maxParameters}`);
  const parts = declared.map((part) =>
    part.pointers === 1 ? pointerCrossing(catalogue, part) : valueCrossing(catalogue, part),
  );
  if (parts.some(({ toDeclared, kind: own }) => toDeclared !== '$' || own === 'Reference'))
    throw new Unbindable(`the items of ${type.spelling} cannot cross`);
  const spellAs = (form: 'given' | 'returned' | 'plain'): string => {
    const [first, second] = parts.map((part) => part[form]);
    if (kind === 'optional') return `${first} | undefined`;
    if (kind === 'tuple') return `[${parts.map((part) => part[form]).join(', ')}]`;
    if (kind === 'choice') return parts.map((part) => part[form]).join(' | ');
    if (kind === 'list' && parts[0].storage === 'double' && form !== 'returned')
      return form === 'plain' ? 'Float64Array' : 'readonly number[] | Float64Array';
    if (kind === 'list')
      return `${form === 'given' ? 'readonly ' : ''}${/^[\w$.]+$/.test(first) ? first : `(${first})`}[]`;
    const own = /^(string|number)$/.test(first)
      ? `Record<${first}, ${second}>`
      : `[${first}, ${second}][]`;
    return form === 'given' ? `${own} | ReadonlyMap<${first}, ${second}>` : own;
  };
  const partTypes = declared.map((part) => spellIn(catalogue, part)).join(', ');
  return crossing(
    kind[0].toUpperCase() + kind.slice(1),
    type.spelling,
    { kind, of: [] },
    spellAs('given'),
    {
      returned: spellAs('returned'),
      plain: spellAs('plain'),
      parts,
      detail: `&bound::ContainerOf<${type.spelling}, bound::Adding::${adding}, ${partTypes}>::table`,
    },
  );
}

export function whyNotBound(catalogue: Catalogue, type: CppType): Unbindable {
  const file = catalogue.declarations.scopes.get(type.name)?.file ?? '';
  const qt = !catalogue.moduleOfFile(file) && /[\\/]Qt(\w+)[\\/.]/.exec(file)?.[1];
  return new Unbindable(
    qt ? `${type.name} is in Qt ${qt}, which is not bound` : `${spell(type)} cannot cross`,
  );
}

/** Any object of the class or of a derived one, whatever else their declarations disagree on. */
const brandOf = ({ scriptName, kind }: Entry): string =>
  `${kind === 'qobject' ? 'IsQObject' : 'Is'}<'${scriptName}'>`;

/** For a pointer, or with `kind` for a reference through which the object may change. */
export function pointerCrossing(catalogue: Catalogue, type: CppType, kind = 'Pointer'): Crossing {
  const entry = catalogue.entries.get(type.name);
  const scope = catalogue.declarations.scopes.get(type.name);
  const storage = spellIn(catalogue, { ...bare(type), pointers: kind === 'Pointer' ? 1 : 0 });
  const toDeclared = '$';
  if (
    !entry &&
    kind === 'Pointer' &&
    scope &&
    inherits(scope, 'QObject') &&
    scope.bases.length <= 2
  )
    return crossing(
      'Object',
      storage,
      { kind: 'qobject', name: type.name },
      '$qtnode.QObjectBase',
      {
        returned: '$qtnode.QObject',
        detail: `&::${type.name}::staticMetaObject`,
      },
    );
  if (!entry) throw whyNotBound(catalogue, type);
  const others =
    type.name === 'QObject'
      ? ' | object'
      : /^QAbstractItemModel$/.test(type.name)
        ? ' | AnyModel'
        : '';
  return crossing(kind, storage, { kind: 'object', name: type.name }, brandOf(entry) + others, {
    className: type.name,
    returned: catalogue.typeScriptName(entry),
    toDeclared,
  });
}

export function sharedCrossing(catalogue: Catalogue, type: CppType): Crossing {
  const [pointee] = type.args;
  if (catalogue.entries.get(pointee.name)?.kind === 'qobject')
    throw new Unbindable('a QObject has a parent or a script as its owner, and no shared pointer');
  const name = spellIn(catalogue, bare(pointee));
  return {
    ...pointerCrossing(catalogue, pointee),
    kind: 'Shared',
    storage: 'std::shared_ptr<void>',
    toDeclared: `bound::sharedAs<${type.spelling}, ${name}>($)`,
    toStorage: 'bound::sharedOf($)',
  };
}

/** What the class's converting constructors take. */
function convertibleTo(catalogue: Catalogue, { scope }: Entry, depth: number): string[] {
  return scope.functions.flatMap((declared) => {
    const [first, second] = declared.parameters;
    const converts =
      declared.name === 'new' &&
      declared.access === 'public' &&
      !declared.isExplicit &&
      first &&
      first.type.name !== scope.name;
    if (!converts || (second && second.defaultText === undefined) || first.type.pointers > 0)
      return [];
    const rule = catalogue.rules.memberRule(scope, declared);
    if (rule.omit || rule.explicit || /^(bool|QVariant)$/.test(first.type.name)) return [];
    try {
      return valueCrossing(catalogue, first.type, depth + 1).given.split(/ \| (?![^(<{]*[)>}])/);
    } catch {
      return [];
    }
  });
}

function classCrossing(catalogue: Catalogue, type: CppType, depth: number): Crossing {
  const entry = catalogue.entries.get(type.name);
  const scope = catalogue.declarations.scopes.get(type.name);
  const storage = spellIn(catalogue, bare(type));
  const form =
    plainForms[type.name] ??
    (scope?.isGadget && scope.properties.length > 0 ? 'Record<string, any>' : undefined);
  if (!entry && form)
    return crossing('Meta', storage, { kind: 'meta', name: type.name }, form, {
      detail: `reinterpret_cast<const void *>(&bound::metaTypeOf<${storage}>)`,
    });
  if (!entry) throw whyNotBound(catalogue, type);
  if (entry.kind !== 'value') return pointerCrossing(catalogue, type, 'Reference');
  const given = [
    brandOf(entry),
    ...(form ? [form] : []),
    ...(depth < 1 ? convertibleTo(catalogue, entry, depth) : []),
  ];
  const returned = catalogue.typeScriptName(entry);
  return crossing(
    'Value',
    storage,
    { kind: 'value', name: type.name },
    [...new Set(given)].join(' | '),
    {
      className: type.name,
      returned,
      plain:
        form ?? (/^(QJson|QVector\dD|QPolygon|QItemSelection$)/.test(type.name) ? 'any' : returned),
    },
  );
}

export function valueCrossing(catalogue: Catalogue, type: CppType, depth = 0): Crossing {
  if (type.pointers > 0) throw new Unbindable(`${spell(type)} cannot cross`);
  const known = catalogue.declarations.enums.get(
    type.name === 'QFlags' ? type.args[0].spelling : type.name,
  );
  if (known) return enumCrossing(catalogue, type, known);
  const container = containers.find(([pattern]) => pattern.test(type.name));
  if (container) return containerCrossing(catalogue, type, container);
  return leafCrossing(type) ?? classCrossing(catalogue, type, depth);
}

/** Whether a C++ copy of the object can be made. */
export function canCopy(catalogue: Catalogue, { name }: CppType): boolean {
  const scope = catalogue.declarations.scopes.get(name);
  return !!scope && catalogue.isCopyable(scope);
}
