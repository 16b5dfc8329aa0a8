import { peekTag, putDouble, putWord } from '../bridge/memory';
import { anyCodec } from '../codecs/any';
import type { Codec } from '../codecs/codec';
import { Mismatch } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { stateOf } from '../models/model-codec';
import { isObject } from '../tracking/reads';
import { Tag } from '../wire';
import { isWrapped, lendInstance } from '../wrappers/instances';
import { bound } from './bound-classes';
import { states } from './state';

/** Writes a proxy. Returns false for any other value. */
export function writeProxy(value: object): boolean {
  const state = states.get(value);
  if (!state) return false;
  state.life.read();
  bound.classes?.touch(value);
  putWord(Tag.Host, Number(state.isGone));
  putDouble(state.id);
  return true;
}

/** A pointer to a C++ class. What has a wrapper is a QObject too, whose class C++ checks. */
export function qobjectCodec(name = 'QObject'): Codec {
  return {
    name,
    is: (value) => isObject(value) && (states.has(value) || !!stateOf(value) || isWrapped(value)),
    isNext: () => peekTag() === Tag.Host || peekTag() === Tag.Instance,
    write(value) {
      if (typeof value !== 'object' || value === null) throw Mismatch.wrongType(name, value);
      const classNames = states.get(value)?.classNames;
      if (stateOf(value)) anyCodec.write(value);
      else if (classNames ? !classNames.includes(name) || !writeProxy(value) : !lendInstance(value))
        throw Mismatch.wrongType(name, value);
    },
    read() {
      const value = readAny();
      if (typeof value !== 'object' || value === null) throw Mismatch.wrongType(name, value);
      return value;
    },
  };
}
