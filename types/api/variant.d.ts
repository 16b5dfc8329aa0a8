// Code generated from adapter/ by tsc. DO NOT EDIT.
/** The types that `variant` can give a value, as C++ names them. */
export type VariantType = 'bool' | 'int' | 'uint' | 'qlonglong' | 'qulonglong' | 'float' | 'double' | 'QByteArray' | 'QChar' | 'QDate' | 'QDateTime' | 'QString' | 'QStringList' | 'QTime' | 'QUrl' | 'QUuid';
/** A value, and the type that it is to have in a `QVariant`. */
export interface Variant {
    /** Null stands for a null of the type. */
    readonly value: unknown;
    /** What the value is converted to. */
    readonly type: VariantType;
}
/** @internal */
export declare function isVariant(value: object): value is Variant;
/** Chooses the type that a value has in a `QVariant`, as in `variant(2, 'int')`. */
export declare function variant(value: unknown, type: VariantType): Variant;
