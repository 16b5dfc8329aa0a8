import { anyCodec } from '../codecs/any';
import type { Codec } from '../codecs/codec';
import { Compiler } from '../codecs/compile';
import { Mismatch } from '../codecs/mismatch';
import { boundModule } from '../host/bound-classes';
import type { BoundValue, Type } from '../schema';

/**
 * For a bound class that stands in a QVariant. Qt hands some of them over in a plain form, such as a
 * colour as a string, while the module's code has been promised an object of the class.
 */
function boundValueCodec({ module, name, mayBeAbsent }: BoundValue): Codec {
  const exports = boundModule(module) as Record<string, new (value?: unknown) => object>;
  const isAsItIs = (value: unknown): boolean =>
    value === null || value === undefined ? mayBeAbsent : value instanceof exports[name];
  function convert(value: unknown): unknown {
    if (isAsItIs(value)) return value;
    if (name === 'QFont' && typeof value === 'string') {
      // The constructor would take the whole description for a family's name.
      const font = new exports[name]() as { fromString(text: string): boolean };
      if (font.fromString(value)) return font;
    }
    try {
      if (value !== null && value !== undefined) return new exports[name](value);
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
    }
    throw Mismatch.wrongType(name, value);
  }
  return {
    name,
    write(value) {
      if (!isAsItIs(value)) throw Mismatch.wrongType(name, value);
      anyCodec.write(value);
    },
    read: () => convert(anyCodec.read()),
  };
}

/** Makes the codecs of a module, whose signatures may have bound classes. */
export class ModuleCompiler extends Compiler {
  declare readonly compile: (type: Type) => Codec;

  constructor(firstKey: number) {
    super(firstKey);
    const compileOther = (this as Compiler).compile;
    this.compile = (type) =>
      type.kind === 'any' && type.bound ? boundValueCodec(type.bound) : compileOther(type);
  }
}
