import { putWord } from '../bridge/memory';
import type { QtValueName } from '../schema';
import { QtValue, Tag } from '../wire';
import type { Codec } from './codec';
import { numberCodec, stringCodec } from './scalars';
import { structCodec } from './structs';

const geometry = {
  Point: ['x', 'y'],
  Size: ['width', 'height'],
  Rect: ['x', 'y', 'width', 'height'],
};

/** Plain data in TypeScript, marked so that Qt gets its own type even inside a QVariant. */
export function qtValueCodec(name: QtValueName): Codec {
  const fields = name === 'Color' ? undefined : geometry[name];
  const plain = fields
    ? structCodec(
        {
          kind: 'struct',
          name,
          fields: fields.map((field) => ({ name: field, type: { kind: 'number' } })),
        },
        () => numberCodec,
      )
    : stringCodec;
  return {
    name,
    write(value) {
      putWord(Tag.QtValue, QtValue[name]);
      plain.write(value);
    },
    read: () => plain.read(),
  };
}
