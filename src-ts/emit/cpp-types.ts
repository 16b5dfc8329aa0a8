import {
  type Api,
  type ApiParameter,
  type ApiStruct,
  embeddedStructs,
  embeds,
  present,
  type Type,
} from '../model/api';
import { Names } from './names';

/** Where a type stands. An instance is borrowed as an argument or property, and owned otherwise. */
export type Role = 'borrowed' | 'owned';

const scalars: Partial<Record<Type['kind'], string>> = {
  void: 'void',
  boolean: 'bool',
  number: 'double',
  int: 'int',
  bigint: 'qint64',
  string: 'QString',
  date: 'QDateTime',
  url: 'QUrl',
  bytes: 'QByteArray',
  buffer: 'QByteArray',
  doubles: 'QList<double>',
  error: 'qtnode::Error',
  qobject: 'QObject *',
  any: 'QVariant',
  opaque: 'qtnode::Object',
};

const qtValues = { Color: 'QColor', Point: 'QPointF', Size: 'QSizeF', Rect: 'QRectF' };

/** What QML converts as it would for any C++ class. */
const qmlPrimitives = ['bool', 'double', 'int', 'QString'];

export function declare(type: string, name: string): string {
  return /[*&]$/.test(type) ? type + name : `${type} ${name}`;
}

/** Spells a module's types in C++. */
export class CppTypes {
  readonly names: Names;

  constructor(
    readonly api: Api,
    readonly namespace: string,
    readonly qml: boolean,
    /** Whether this is Qt 6.4's QML, which loses an edit to a value inside another. */
    readonly losesNestedEdits: boolean,
  ) {
    this.names = new Names(api, namespace, ({ parameters }) => this.argumentsKey(parameters));
  }

  argumentsKey(parameters: ApiParameter[]): string {
    return parameters.map(({ type }) => this.typed(type, 'borrowed')).join();
  }

  qualified(key: number): string {
    return `${this.namespace}::${this.names.types[key]}`;
  }

  typeRef(key: number): string {
    return `qtnode::detail::TypeRef{&${this.namespace}::detail::module, ${key}}`;
  }

  /** All that is a pointer to a QObject counts as a class. */
  #kindOf(type: Type): string {
    if (type.kind === 'model' || type.kind === 'qobject') return 'class';
    return type.kind === 'named' ? this.api.declarations[type.key].kind : type.kind;
  }

  #mayHoldWrappers(type: Type): boolean {
    if (this.#kindOf(type) === 'class' || type.kind === 'any') return true;
    return 'of' in type && type.of.some((part) => this.#mayHoldWrappers(part));
  }

  /** Whether QML can edit a part of such a value. */
  hasParts(type: Type): boolean {
    const inner = present(type);
    const kinds = ['struct', 'list', 'set', 'tuple', 'doubles', 'record', 'map', 'any'];
    return inner.kind === 'qtvalue' ? inner.name !== 'Color' : kinds.includes(this.#kindOf(inner));
  }

  /** Whether it is a struct whose gadget would lose an edit to a part of a member. */
  isNested(struct: ApiStruct): boolean {
    return this.losesNestedEdits && struct.fields.some(({ type }) => this.hasParts(type));
  }

  isNestedStruct(type: Type): boolean {
    const declaration = type.kind === 'named' ? this.api.declarations[type.key] : undefined;
    return declaration?.kind === 'struct' && this.isNested(declaration);
  }

  /** Whether an optional `inner` leads back to the struct, which cannot hold itself in place. */
  #needsPointer(inner: Type, within: ApiStruct): boolean {
    return inner.kind !== 'optional' && embeds(this.api, inner, within, true);
  }

  /** The structs that must be complete before `within` can have a member of this type. */
  heldInPlace(type: Type, within: ApiStruct): ApiStruct[] {
    switch (type.kind) {
      case 'named':
        return embeddedStructs(this.api, type, false);
      case 'optional':
        return this.#needsPointer(type.of[0], within) ? [] : this.heldInPlace(type.of[0], within);
      case 'tuple':
      case 'promise':
      case 'stream':
        return type.of.flatMap((part) => this.heldInPlace(part, within));
      default:
        return [];
    }
  }

  /** The type that C++ callers see. `within` is the struct that has it as a member. */
  typed(type: Type, role: Role, within?: ApiStruct): string {
    const of = (part: Type, partRole = role): string => this.typed(part, partRole);
    switch (type.kind) {
      case 'qtvalue':
        return qtValues[type.name];
      case 'literal':
        return typeof type.values[0] === 'string' ? 'QString' : 'double';
      case 'list':
      case 'set':
        return `QList<${of(type.of[0])}>`;
      case 'record':
      case 'map':
        return `QMap<QString, ${of(type.of[0])}>`;
      case 'tuple':
        return `std::tuple<${type.of.map((part) => this.typed(part, role, within)).join(', ')}>`;
      case 'promise':
      case 'stream':
        return `QFuture<${this.typed(type.of[0], 'owned', within)}>`;
      case 'function': {
        const [result, ...parameters] = type.of;
        const list = parameters.map((part) => of(part, 'borrowed')).join(', ');
        return `std::function<${of(result, 'owned')}(${list})>`;
      }
      case 'optional': {
        const [inner] = type.of;
        if (this.#kindOf(inner) === 'class') return of(inner);
        if (within && this.#needsPointer(inner, within)) return `std::shared_ptr<${of(inner)}>`;
        return `std::optional<${this.typed(inner, role, within)}>`;
      }
      case 'model':
      case 'named': {
        const name = type.kind === 'named' ? this.qualified(type.key) : 'qtnode::ItemModel';
        if (this.#kindOf(type) !== 'class') return name;
        return role === 'owned' ? `QSharedPointer<${name}>` : `${name} *`;
      }
      default:
        return scalars[type.kind]!;
    }
  }

  /** The type that QML sees in a result or a signal, where it gets a copy to edit as it likes. */
  meta(type: Type): string {
    const isArray = type.kind === 'list' || type.kind === 'set' || type.kind === 'tuple';
    // Qt 6.4 makes an array of a QVariantList itself.
    const needsScriptValue = isArray
      ? this.qml && !this.losesNestedEdits && type.of.some((item) => this.hasParts(item))
      : this.isNestedStruct(type);
    return needsScriptValue ? 'QVariant' : this.variantForm(type);
  }

  /** The type that C++ gets through the meta-object. */
  variantForm(type: Type): string {
    const inner = type.kind === 'optional' ? type.of[0] : type;
    if (this.#kindOf(inner) === 'class') return this.typed(inner, 'borrowed');
    // Only an array or an object of QML's own keeps the wrappers in it alive.
    if (this.#mayHoldWrappers(type)) return 'QVariant';
    switch (this.#kindOf(type)) {
      case 'enum':
        return 'int';
      case 'list':
      case 'set':
      case 'tuple':
      case 'doubles':
        return 'QVariantList';
      case 'record':
      case 'map':
        return 'QVariantMap';
      // Qt 6.4's qmllint does not know qint64.
      case 'bigint':
      case 'optional':
      case 'function':
      case 'promise':
      case 'stream':
      case 'error':
      case 'opaque':
        return 'QVariant';
      default:
        return this.typed(type, 'borrowed');
    }
  }

  /** QML assigns a function to no other type of property. */
  metaProperty(type: Type): string {
    const isFunction = (part: Type): boolean =>
      part.kind === 'function' || (part.kind === 'optional' && isFunction(part.of[0]));
    return this.qml && isFunction(type) ? 'QJSValue' : this.variantForm(type);
  }

  /** The list type that QML has for such items, if it has one, so that `list<T>` takes it. */
  sequence(type: Type): string | undefined {
    if (type.kind === 'doubles') return 'QList<double>';
    if (type.kind !== 'list' && type.kind !== 'set') return undefined;
    const item = this.#kindOf(type.of[0]) === 'enum' ? 'int' : this.typed(type.of[0], 'borrowed');
    if (item === 'QString') return 'QStringList';
    return [...qmlPrimitives, 'QUrl', 'QDateTime'].includes(item) ? `QList<${item}>` : undefined;
  }

  /** Anything but a primitive comes as it is, so that the adapter can say what is wrong with it. */
  metaArgument(type: Type): string {
    const typed = this.typed(type, 'borrowed');
    return qmlPrimitives.includes(typed) ? typed : 'QVariant';
  }

  /** The type as a parameter takes it. */
  passed(cppType: string): string {
    const isEnum = (_: string, key: number): boolean =>
      this.api.declarations[key].kind === 'enum' && this.qualified(key) === cppType;
    const isSmall = /^(bool|double|int|qint64)$|\*$/.test(cppType) || this.names.types.some(isEnum);
    return isSmall ? cppType : `const ${cppType} &`;
  }
}
