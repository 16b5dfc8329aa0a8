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
  /** An instance of a wrapped class. */
  readonly isInstance?: boolean;
  /** The fields of a struct, or the properties of a class. */
  members?(): Member[];
  write(value: unknown): void;
  /** For a list: writes one of the array's items from `start` on, with no watch on the array. */
  writeFrom?(items: unknown[], start: number): void;
  /** `flat` matters to an argument list alone. */
  read(flat?: boolean): unknown;
}

/** For a message whose layout is its writer's own. */
export function writerOf(write: () => void): Codec {
  return { name: '', write, read: () => undefined };
}
