import { peekTag } from '../bridge/memory';
import { lend } from '../bridge/message';
import { isObject } from '../tracking/reads';
import { ReferenceKey, Tag } from '../wire';
import type { Codec } from './codec';
import { Cost, trial } from './fit';
import { Mismatch } from './mismatch';
import { readAny } from './read-any';

/** By reference, whatever it is. */
export const opaqueCodec: Codec = {
  name: 'an object',
  is: (value) => isObject(value) || typeof value === 'symbol',
  isNext: () => peekTag() > Tag.String,
  write(value) {
    if (value === undefined || value === null) throw Mismatch.wrongType('an object', value);
    if (trial.isOn) trial.cost += Cost.Reference;
    lend(Tag.Object, value, undefined, typeof value === 'function' ? ReferenceKey.Callable : -1);
  },
  read() {
    if (trial.isOn) trial.cost += Cost.Reference;
    return readAny();
  },
};

/** QML cannot assign a function to a QVariant, so where no type says that it is one, it is an object. */
export const uncalledCodec: Codec = {
  ...opaqueCodec,
  write: (value) =>
    typeof value === 'function' ? lend(Tag.Object, value) : opaqueCodec.write(value),
};
