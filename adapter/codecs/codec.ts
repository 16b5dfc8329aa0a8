import type { Tag } from '../wire';

export interface Member {
  name: string;
  codec: Codec;
  writable: boolean;
}

/** Moves the values of one type across the wire. Both directions throw a Mismatch rather than guess. */
export interface Codec {
  /** The type as TypeScript spells it. */
  readonly name: string;
  /** A single value that a view can show, and that holds no handle. */
  readonly isScalar?: boolean;
  /** A scalar that is no object, and so cannot change in place. */
  readonly isPrimitive?: boolean;
  /** What it reads cannot take the place of what it has written. */
  readonly isReadOnly?: boolean;
  /** A function, or nothing. */
  readonly isFunction?: boolean;
  /** An instance of a wrapped class. */
  readonly isInstance?: boolean;
  /** Whether a value is of this type, as far as its surface tells. */
  is?(value: unknown): boolean;
  /** Whether the next value on the wire has this type's own form, and so needs no conversion. */
  isNext?(): boolean;
  /** An enum's values in Qt by those in TypeScript, and the reverse. */
  readonly toQt?: Map<unknown, number>;
  readonly fromQt?: Map<unknown, string | number>;
  /** The fields of a struct, or the properties of a class. */
  members?(): Member[];
  write(value: unknown): void;
  /** For a list: writes one of the array's items from `start` on, with no watch on the array. */
  writeFrom?(items: unknown[], start: number): void;
  /** `flat` matters to an argument list alone. */
  read(flat?: boolean): unknown;
}

/** The codec of a type that has no parts, and a tag of its own. */
export interface Leaf extends Codec {
  readonly tag: Tag;
  is(value: unknown): boolean;
  /** Reads the tag where no type is declared. One of the leaves that share a tag has it. */
  readUntyped?(): unknown;
}

/** For a message whose layout is its writer's own. */
export function writerOf(write: () => void): Codec {
  return { name: '', write, read: () => undefined };
}
