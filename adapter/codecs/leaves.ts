/**
 * The types that have no parts and no options, by their kind in the schema.
 *
 * @module
 */
import { arrayBufferCodec, bufferCodec, bytesCodec, doublesCodec } from './binary';
import type { Leaf } from './codec';
import { dateCodec } from './date';
import { errorValueCodec } from './error-value';
import { untypedReaders } from './read-any';
import { regexpCodec } from './regexp';
import { booleanCodec, nothingCodec, numberCodec, stringCodec } from './scalars';
import { urlCodec } from './url';

export const leaves = {
  nothing: nothingCodec,
  boolean: booleanCodec,
  number: numberCodec,
  string: stringCodec,
  date: dateCodec,
  url: urlCodec,
  buffer: bufferCodec,
  bytes: bytesCodec,
  arraybuffer: arrayBufferCodec,
  doubles: doublesCodec,
  regexp: regexpCodec,
  error: errorValueCodec,
} satisfies Record<string, Leaf>;

export type LeafKind = keyof typeof leaves;

/** Those that are copied where no type is declared. The others keep their class and properties. */
export const untypedLeaves: Leaf[] = Object.values(leaves).filter(
  (leaf) => leaf !== regexpCodec && leaf !== errorValueCodec,
);

for (const { tag, readUntyped } of Object.values(leaves)) untypedReaders[tag] ??= readUntyped;
