import { peekTag, putWord, takeWord } from '../bridge/memory';
import { Tag } from '../wire';
import type { Leaf } from './codec';
import { errorCodec, readError } from './error';
import { Mismatch } from './mismatch';
import { readAny, readOriginal } from './read-any';

/** An error that is a value, and has not been thrown. */
export const errorValueCodec: Leaf = {
  name: 'Error',
  tag: Tag.ErrorValue,
  is: (value) => value instanceof Error,
  isNext: () => peekTag() === Tag.ErrorValue,
  write(value) {
    if (!(value instanceof Error)) throw Mismatch.wrongType('Error', value);
    putWord(Tag.ErrorValue, 0);
    errorCodec.write(value);
  },
  read: () => (peekTag() === Tag.ErrorValue ? readAny() : readOriginal(errorValueCodec)),
  readUntyped: () => (takeWord(), readError()),
};
