import { putWord } from '../bridge/memory';
import { exportedQtType, qtForms, qtTypes } from '../qt-types';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { numberCodec, stringCodec } from './scalars';
import { structCodec } from './structs';

/** Plain data in TypeScript, marked so that Qt gets its own type even inside a QVariant. */
export function qtValueCodec(name: string): Codec {
  const type = exportedQtType(name)!;
  const index = qtTypes.indexOf(type);
  const fields = qtForms[type.form].map((field) => ({
    name: field,
    type: { kind: 'number' as const },
  }));
  const plain =
    type.form === 'text'
      ? stringCodec
      : structCodec({ kind: 'struct', name, fields }, () => numberCodec);
  return {
    name,
    is: plain.is,
    isNext: plain.isNext,
    write(value) {
      putWord(Tag.QtValue, index);
      plain.write(value);
    },
    read: () => plain.read(),
  };
}
