/** Moves the values of one type across the wire. Both directions throw a Mismatch rather than guess. */
export interface Codec {
  /** The type as TypeScript spells it. */
  readonly name: string;
  write(value: unknown): void;
  /** `flat` matters to an argument list alone. */
  read(flat?: boolean): unknown;
}
