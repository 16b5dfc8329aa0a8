import { types } from 'node:util';
import { peekTag, putTagged, takeDouble, takeText, takeWord } from '../bridge/memory';
import { readAllContents } from '../tracking/reads';
import { Tag } from '../wire';
import type { Leaf } from './codec';
import { orParsed } from './lenience';
import { Mismatch } from './mismatch';
import { unexpected } from './read-any';

function takeDate(): Date {
  takeWord();
  const time = takeDouble();
  if (Math.abs(time) > 8.64e15) throw Mismatch.outOfRange('a time that a Date can hold', time);
  return new Date(time);
}

export const dateCodec: Leaf = {
  name: 'Date',
  tag: Tag.Date,
  isScalar: true,
  is: types.isDate,
  isNext: () => peekTag() === Tag.Date,
  write(value) {
    if (!types.isDate(value)) throw Mismatch.wrongType('Date', value);
    readAllContents(value);
    putTagged(Tag.Date, 0, value.getTime());
  },
  read() {
    if (peekTag() === Tag.Date) return takeDate();
    if (peekTag() !== Tag.String) unexpected('Date');
    const value = orParsed(takeText(), (text) =>
      /^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined,
    );
    if (!types.isDate(value)) throw Mismatch.wrongType('Date', value);
    return value;
  },
  readUntyped: takeDate,
};
