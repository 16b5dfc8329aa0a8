/** The types that `variant` can give a value, as C++ names them. */
export type VariantType =
  | 'bool'
  | 'int'
  | 'uint'
  | 'qlonglong'
  | 'qulonglong'
  | 'float'
  | 'double'
  | 'QByteArray'
  | 'QChar'
  | 'QDate'
  | 'QDateTime'
  | 'QString'
  | 'QStringList'
  | 'QTime'
  | 'QUrl'
  | 'QUuid';

/** A value, and the type that it is to have in a `QVariant`. */
export interface Variant {
  /** Null stands for a null of the type. */
  readonly value: unknown;
  /** What the value is converted to. */
  readonly type: VariantType;
}

/** Each bundle has its own copy of this module, so `instanceof` would not do. */
const brand = Symbol.for('qtnode.variant');

class TypedValue implements Variant {
  constructor(
    readonly value: unknown,
    readonly type: VariantType,
  ) {}

  get [brand](): true {
    return true;
  }
}

/** @internal */
export function isVariant(value: object): value is Variant {
  return brand in value;
}

/** Chooses the type that a value has in a `QVariant`, as in `variant(2, 'int')`. */
export function variant(value: unknown, type: VariantType): Variant {
  if (typeof type !== 'string') throw new TypeError("variant expects a type's name, such as 'int'");
  return new TypedValue(value, type);
}
