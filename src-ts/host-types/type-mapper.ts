import { qtForms, type QtType, qtTypes } from '../../adapter/qt-types';
import type { MetaClass } from './meta-classes';

/** A value that goes to Qt may be spelt in more ways than one that comes back. */
export type Direction = 'in' | 'out';

function spell({ form }: QtType): string {
  const fields: string[] = qtForms[form];
  return form === 'text' ? 'string' : `{ ${fields.map((name) => `${name}: number`).join('; ')} }`;
}

const simpleTypes: [RegExp, string, string?][] = [
  [/^void$/, 'void'],
  [/^bool$/, 'boolean'],
  [/^(u?int|u?short|uchar|signed char|double|float|qreal|qu?int(8|16|32)|QRgb)$/, 'number'],
  [/^(qu?longlong|qu?int64|qsizetype|u?long)$/, 'bigint', 'bigint | number'],
  [/^QString$/, 'string'],
  [/^QStringList$/, 'string[]'],
  [/^QByteArray$/, 'Buffer', 'Uint8Array'],
  [/^QDateTime$/, 'Date'],
  [/^QUrl$/, 'URL | string'],
  [/^QList<(double|qreal)>$/, 'Float64Array', 'Float64Array | number[]'],
  [/^QVariantList$/, 'unknown[]'],
  [/^QVariant(Map|Hash)$/, 'Record<string, unknown>'],
  [/^QObjectList$/, 'QObject[]'],
  [/^QRegularExpression$/, 'RegExp'],
  ...qtTypes.map((type): [RegExp, string] => [new RegExp(`^${type.cpp}$`), spell(type)]),
  [/^QFlags<.*>$/, 'number'],
];

/** Spells C++ types in TypeScript, and notes the classes that they name. */
export class TypeMapper {
  /** In the order of first mention. It grows while it is being walked. */
  readonly reached = new Set<MetaClass>();
  readonly #classes = new Map<string, MetaClass>();
  readonly #names = new Map<MetaClass, string>();

  /** Of two classes with one name, the later counts. */
  constructor(classes: MetaClass[]) {
    for (const type of classes) this.#classes.set(type.qualifiedClassName, type);
  }

  /** Looks a name up as C++ would from inside `scope`. */
  find(name: string, scope?: MetaClass): MetaClass | undefined {
    const parts = scope?.qualifiedClassName.split('::') ?? [];
    for (let depth = parts.length; depth >= 0; depth--) {
      const found = this.#classes.get(
        [...parts.slice(0, depth), name.replace(/^::/, '')].join('::'),
      );
      if (found) return found;
    }
    return undefined;
  }

  baseOf(type: MetaClass): MetaClass | undefined {
    const base = type.superClasses?.[0] && this.find(type.superClasses[0].name, type);
    return base === type ? undefined : base;
  }

  /** The interface's name: the class's own, or with its namespace if that is taken. */
  nameOf(type: MetaClass): string {
    if (type.qualifiedClassName === 'QObject') return 'QObject';
    if (!this.#names.has(type)) {
      const taken = [
        ...this.#names.values(),
        'Host',
        'Int',
        'Signal',
        'Column',
        'Edit',
        'Date',
        'URL',
        'RegExp',
        'Buffer',
        'Record',
        'Promise',
        'ListModel',
        'TableModel',
        'TreeModel',
        'VirtualModel',
      ];
      const parts = type.qualifiedClassName.split('::');
      let name = taken.includes(parts.at(-1)!) ? parts.join('_') : parts.at(-1)!;
      while (taken.includes(name)) name += '_';
      this.#names.set(type, name);
      this.reached.add(type);
    }
    return this.#names.get(type)!;
  }

  /** A type that qtnode knows nothing of is `unknown`. */
  map(cppType: string, scope: MetaClass, direction: Direction): string {
    const name = cppType.replace(/^const /, '').trim();
    const simple = simpleTypes.find(([pattern]) => pattern.test(name));
    if (simple) return (direction === 'in' && simple[2]) || simple[1];

    const [, template, argument] = /^([\w:]+)<(?:QString, ?)?(.*)>$/.exec(name) ?? [];
    if (template) {
      const item = this.map(argument, scope, direction);
      if (/^Q(List|Vector|Set)$/.test(template))
        return /^\w+$/.test(item) ? `${item}[]` : `(${item})[]`;
      if (/^Q(Map|Hash)<QString,/.test(name)) return `Record<string, ${item}>`;
      if (template === 'QFuture') return `Promise<${item}>`;
      return template === 'std::optional' ? `${item} | undefined` : 'unknown';
    }
    if (name.endsWith('*')) {
      const target = this.find(name.slice(0, -1).trim(), scope);
      if (!target?.object) return 'unknown';
      // Any object will do for a QObject, which has every member only when it comes back.
      const isAny = target.qualifiedClassName === 'QObject' && direction === 'in';
      return `${isAny ? 'object' : this.nameOf(target)} | null`;
    }
    const gadget = this.find(name, scope);
    if (gadget?.gadget && gadget.properties?.length) return this.nameOf(gadget);
    return this.#isEnum(name, scope) ? 'number' : 'unknown';
  }

  #isEnum(name: string, scope: MetaClass): boolean {
    const parts = name.split('::');
    const own = parts.pop();
    const owners: (MetaClass | undefined)[] =
      parts.length > 0
        ? [this.find(parts.join('::'), scope)]
        : [scope, this.find(scope.qualifiedClassName.replace(/::\w+$/, ''))];
    for (const owner of owners) {
      if (owner?.enums?.some((known) => known.name === own || known.alias === own)) return true;
      if (owner) owners.push(this.baseOf(owner));
    }
    return false;
  }
}
