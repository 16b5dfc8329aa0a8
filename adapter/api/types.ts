/** A whole number of 32 bits: `int` in C++ and QML. Any `number` can be assigned to it. */
export type Int = number & {
  /** @internal The mark by which the generator knows it. */
  readonly 'qtnode.Int'?: never;
};

/**
 * A value that crosses by reference, as a `qtnode::Object`, whatever its type. QML can use its
 * properties and methods, and hand it back. Changes inside it are not tracked.
 */
export type Opaque<T> = T & {
  /** @internal The mark by which the generator knows it. */
  readonly 'qtnode.Opaque'?: never;
};

/**
 * A colour: `QColor` in C++ and `color` in QML. It is a name such as `'teal'`, `'#rrggbb'` or, with
 * the opacity first as Qt writes it, `'#aarrggbb'`. Any `string` can be assigned to it.
 */
export type Color = string & {
  /** @internal The mark by which the generator knows it. */
  readonly 'qtnode.Color'?: never;
};

/** A position: `QPointF` in C++ and `point` in QML. */
export interface Point {
  /** The distance from the left. */
  x: number;
  /** The distance from the top. */
  y: number;
}

/** A size: `QSizeF` in C++ and `size` in QML. */
export interface Size {
  /** The horizontal extent. */
  width: number;
  /** The vertical extent. */
  height: number;
}

/** A rectangle, by its top left corner and its size: `QRectF` in C++ and `rect` in QML. */
export interface Rect extends Point, Size {}
