/**
 * The row type of a model that a script sets on a view itself, with no declaration to go by. It comes
 * from the model's columns and its first row.
 *
 * @module
 */
import { anyCodec } from '../codecs/any';
import type { Codec } from '../codecs/codec';
import { Mismatch } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { isObject, readAllContents } from '../tracking/reads';

const isShown = (value: unknown): boolean =>
  value instanceof Date || (!isObject(value) && typeof value !== 'function');

const cellCodec: Codec = {
  name: 'a string, a number, a boolean or a Date',
  isScalar: true,
  write(value) {
    if (!isShown(value)) throw Mismatch.wrongType(cellCodec.name, value);
    anyCodec.write(value);
  },
  read: () => readAny(),
};

/** For a model that is still empty. A row that is an object shows its first field that can be shown. */
const labelCodec: Codec = {
  name: 'rows that a view has got before there were any',
  isScalar: true,
  isReadOnly: true,
  write(row) {
    if (isShown(row)) return cellCodec.write(row);
    readAllContents(row as object);
    cellCodec.write(Object.values(row as object).find(isShown));
  },
  read: () => readAny(),
};

export function guessRowCodec(first: unknown, columnKeys: string[]): Codec {
  if (first !== undefined && isShown(first) && columnKeys.length === 0)
    return { ...cellCodec, name: 'unknown' };
  const row = (isObject(first) ? first : {}) as Record<string, unknown>;
  const members = [...new Set([...Object.keys(row), ...columnKeys])].map((name) => ({
    name,
    codec: isShown(row[name] ?? (columnKeys.includes(name) || {})) ? cellCodec : anyCodec,
    writable: true,
  }));
  return members.length > 0 ? { ...anyCodec, members: () => members } : labelCodec;
}
