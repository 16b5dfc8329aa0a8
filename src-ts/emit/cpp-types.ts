import { exportedQtType } from '../../adapter/qt-types';
import {
  alternativesOf,
  type Api,
  type ApiParameter,
  type ApiStruct,
  embeddedStructs,
  embeds,
  isPointer,
  mentions,
  type Type,
} from '../model/api';
import { kindOf, spellInCpp } from '../model/kinds';
import { Names } from './names';

/** Where a type stands. An instance is borrowed as an argument or property, and owned otherwise. */
export type Role = 'borrowed' | 'owned';

/** What QML converts as it would for any C++ class. */
const qmlPrimitives = ['bool', 'double', 'int', 'QString'];

export function declare(type: string, name: string): string {
  return /[*&]$/.test(type) ? type + name : `${type} ${name}`;
}

/** Spells a module's types in C++. */
export class CppTypes {
  readonly names: Names;
  readonly #enums: Set<string>;
  readonly #scripted = new Map<ApiStruct, boolean>();

  constructor(
    readonly api: Api,
    readonly namespace: string,
    readonly qml: boolean,
    /** Whether this is Qt 6.4's QML, which loses an edit to a value inside another. */
    readonly losesNestedEdits: boolean,
  ) {
    this.names = new Names(api, namespace);
    this.#enums = new Set(
      api.declarations.flatMap(({ kind }, key) => (kind === 'enum' ? this.qualified(key) : [])),
    );
  }

  qualified(key: number): string {
    return `${this.namespace}::${this.names.types[key]}`;
  }

  typeRef(key: number): string {
    return `qtnode::detail::TypeRef{&${this.namespace}::detail::module, ${key}}`;
  }

  /** What the type is declared as, if it is a generated one. */
  #declared(type: Type): string | undefined {
    return type.kind === 'named' ? this.api.declarations[type.key].kind : undefined;
  }

  #structOf(type: Type): ApiStruct | undefined {
    const declaration = type.kind === 'named' ? this.api.declarations[type.key] : undefined;
    return declaration?.kind === 'struct' ? declaration : undefined;
  }

  /** Whether QML may get a live reference in place of such a struct. */
  mayBeLive(type: Type): boolean {
    const isOpen = type.kind === 'named' && !!type.open;
    return isOpen || !!this.#structOf(type)?.fields.some(({ method }) => method);
  }

  /** Whether it holds something that QML must have as a value of its own to keep or to use it. */
  #holdsObjects(type: Type): boolean {
    const isObject = (part: Type): boolean =>
      isPointer(this.api, part) || part.kind === 'any' || (this.qml && this.mayBeLive(part));
    return mentions(type, isObject);
  }

  /** Whether a member, at any depth, would reach QML as less than it is through the gadget. */
  isScripted(struct: ApiStruct): boolean {
    if (!this.qml) return false;
    const known = this.#scripted.get(struct);
    if (known !== undefined) return known;
    const reached = new Set([struct]);
    const isLost = (part: Type): boolean => {
      const inner = this.#structOf(part);
      if (inner) reached.add(inner);
      return part.kind === 'regexp' || this.mayBeLive(part);
    };
    const inData = (type: Type): boolean =>
      type.kind !== 'function' && (isLost(type) || ('of' in type && type.of.some(inData)));
    let found = false;
    for (const { fields } of reached) if ((found = fields.some(({ type }) => inData(type)))) break;
    this.#scripted.set(struct, found);
    return found;
  }

  /** Whether QML can edit a part of such a value. */
  hasParts(type: Type): boolean {
    return alternativesOf(type).some((part) =>
      part.kind === 'qtvalue'
        ? exportedQtType(part.name)!.form !== 'text'
        : kindOf(part).hasParts || this.#declared(part) === 'struct',
    );
  }

  /** Whether it is a struct whose gadget would lose an edit to a part of a member. */
  isNested(struct: ApiStruct): boolean {
    return this.losesNestedEdits && struct.fields.some(({ type }) => this.hasParts(type));
  }

  isNestedStruct(type: Type): boolean {
    const struct = this.#structOf(type);
    return struct !== undefined && this.isNested(struct);
  }

  /** What stands behind a pointer, if the type leads back to a struct that cannot hold itself. */
  #pointedTo(type: Type, within: ApiStruct): Type | undefined {
    const inner = type.kind === 'optional' ? type.of[0] : type.kind === 'union' ? type : undefined;
    const isNeeded = inner && inner.kind !== 'optional' && embeds(this.api, inner, within, true);
    return isNeeded ? inner : undefined;
  }

  /** The structs that must be complete before `within` can have a member of this type. */
  heldInPlace(type: Type, within: ApiStruct): ApiStruct[] {
    if (type.kind === 'named') return embeddedStructs(this.api, type, false);
    const holds = ['optional', 'union', 'alike', 'tuple', 'promise', 'stream'].includes(type.kind);
    if (!holds || !('of' in type) || this.#pointedTo(type, within)) return [];
    return type.of.flatMap((part) => this.heldInPlace(part, within));
  }

  /** The type that C++ callers see. `within` is the struct that has it as a member. */
  typed(type: Type, role: Role, within?: ApiStruct): string {
    const pointedTo = within && this.#pointedTo(type, within);
    if (pointedTo) return `std::shared_ptr<${this.typed(pointedTo, role)}>`;
    const instance = (name: string): string =>
      role === 'owned' ? `QSharedPointer<${name}>` : `${name} *`;
    return spellInCpp(type, {
      part: (part) => this.typed(part, role),
      inPlace: (part) => this.typed(part, role, within),
      borrowed: (part) => this.typed(part, 'borrowed'),
      owned: (part, isInPlace) => this.typed(part, 'owned', isInPlace ? within : undefined),
      named: (key) =>
        this.api.declarations[key].kind === 'class'
          ? instance(this.qualified(key))
          : this.qualified(key),
      instance,
      isPointer: (part) => isPointer(this.api, part),
    });
  }

  /** The type of a parameter of a method or a constructor. */
  argument({ type, loose }: ApiParameter): string {
    const typed = this.typed(type, 'borrowed');
    return loose ? `qtnode::OrVariant<${typed}>` : typed;
  }

  /** The type of a signal's argument. */
  signalled(type: Type): string {
    const typed = this.typed(type, 'borrowed');
    const seemsComparable = /std::optional<.*std::(variant|tuple)</.test(typed);
    return seemsComparable ? `qtnode::detail::Uncompared<${typed}>` : typed;
  }

  /** The type that QML sees in a result or a signal, where it gets a copy to edit as it likes. */
  meta(type: Type): string {
    const struct = this.#structOf(type);
    const isScripted = (part: Type): boolean => {
      const inner = this.#structOf(part);
      return inner !== undefined && this.isScripted(inner);
    };
    const items = kindOf(type).isArray && 'of' in type ? type.of : [];
    // Qt 6.4 makes an array of a QVariantList itself.
    const needsScriptValue = struct
      ? this.isNested(struct)
      : this.qml && !this.losesNestedEdits && items.some((item) => this.hasParts(item));
    return needsScriptValue || mentions(type, isScripted) ? 'QVariant' : this.variantForm(type);
  }

  /** The type of the value that the meta-object has, whoever asks. */
  variantForm(type: Type): string {
    const inner = type.kind === 'optional' ? type.of[0] : type;
    if (isPointer(this.api, inner)) return this.typed(inner, 'borrowed');
    // Only an array or an object of QML's own keeps the wrappers in it alive.
    if (this.#holdsObjects(type)) return 'QVariant';
    if (this.#declared(type) === 'enum') return 'int';
    if (this.qml && this.#structOf(type)?.isSpare) return 'QVariant';
    return kindOf(type).meta ?? this.typed(type, 'borrowed');
  }

  /** The type that C++ gets from `QMetaObject::invokeMethod`. */
  invoked(type: Type): string {
    const isPlain = !mentions(type, (part) => isPointer(this.api, part) || part.kind === 'any');
    const isLive = mentions(type, (part) => this.mayBeLive(part));
    const struct = this.#structOf(type);
    const hasOwnType = struct ? !struct.isSpare || !struct.isLate : isLive;
    return isPlain && hasOwnType
      ? (kindOf(type).meta ?? this.typed(type, 'borrowed'))
      : this.variantForm(type);
  }

  /** Whether QML would lose some of such a value by making a QVariant of it. */
  needsScriptValue(type: Type): boolean {
    return this.qml && alternativesOf(type).some((part) => kindOf(part).needsScriptValue);
  }

  /** QML assigns a function to no other type of property. */
  metaProperty(type: Type): string {
    return this.needsScriptValue(type) ? 'QJSValue' : this.variantForm(type);
  }

  /** The list type that QML has for such items, if it has one, so that `list<T>` takes it. */
  sequence(type: Type): string | undefined {
    if (type.kind === 'doubles') return 'QList<double>';
    if (type.kind !== 'list' && type.kind !== 'set') return undefined;
    const [item] = type.of;
    if (this.#declared(item) === 'enum') return 'QList<int>';
    if (!kindOf(item).isListItem) return undefined;
    const typed = this.typed(item, 'borrowed');
    return typed === 'QString' ? 'QStringList' : `QList<${typed}>`;
  }

  /** Anything but a primitive comes as it is, so that the adapter can say what is wrong with it. */
  metaArgument({ type, loose }: ApiParameter): string {
    const typed = this.typed(type, 'borrowed');
    return qmlPrimitives.includes(typed) && !loose ? typed : 'QVariant';
  }

  /** The type as a parameter takes it. */
  passed(cppType: string): string {
    const isSmall = /^(bool|double|int|qint64)$|\*$/.test(cppType) || this.#enums.has(cppType);
    return isSmall ? cppType : `const ${cppType} &`;
  }
}
