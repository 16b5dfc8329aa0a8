import { bound } from '../host/bound-classes';
import { qobjectCodec } from '../host/object-codec';
import { modelCodec } from '../models/model-codec';
import type { Parameter, Type } from '../schema';
import { refinedCodec } from '../wrappers/instances';
import { anyCodec } from './any';
import { ArgumentsCodec } from './arguments';
import type { Codec } from './codec';
import { listCodec, optionalCodec, setCodec, tupleCodec } from './containers';
import { dictionaryCodec, numberKeys } from './dictionaries';
import { enumCodec } from './enums';
import { functionCodec } from './functions';
import { openCodec } from './interfaces';
import { iterableCodec } from './iterables';
import { leaves } from './leaves';
import { namedCodecs } from './named';
import { futureCodec } from './promises';
import { qtValueCodec } from './qt-values';
import { referenceCodec } from './live-values';
import { opaqueCodec, uncalledCodec } from './opaque';
import * as scalars from './scalars';
import { mayBeMissing, type StructCodec, structCodec } from './structs';
import { typedArrayCodec } from './typed-arrays';
import { looseCodec, unionCodec } from './unions';
import { qtUrlCodec } from './url';

const fixedCodecs = {
  ...leaves,
  void: scalars.voidCodec,
  any: anyCodec,
  reference: referenceCodec,
};

/** Makes codecs for the types of one module, whose first type has the key `firstKey`. */
export class Compiler {
  readonly #gadgets = new Map<string, Codec>();

  /** `forHost` takes a number for a 64-bit integer and a string for a URL, as Qt's own scripts do. */
  constructor(
    private readonly firstKey: number,
    private readonly forHost = false,
  ) {}

  readonly compile = (type: Type): Codec => {
    switch (type.kind) {
      case 'boolean':
        return type.only === undefined ? leaves.boolean : scalars.literalCodec([type.only]);
      case 'opaque':
        return type.callable ? opaqueCodec : uncalledCodec;
      case 'int':
        return scalars.intCodec(type.min, type.max);
      case 'bigint':
        return scalars.bigintCodec(type.unsigned, this.forHost);
      case 'url':
        return this.forHost ? qtUrlCodec : leaves.url;
      case 'qobject':
        return qobjectCodec(type.name);
      case 'bound':
        return bound.classes!.codecOf(type.name, type.of.map(this.compile)[0]);
      case 'qtvalue':
        return qtValueCodec(type.name);
      case 'literal':
        return scalars.literalCodec(type.values);
      case 'list':
        return listCodec(this.compile(type.of[0]));
      case 'set':
        return setCodec(this.compile(type.of[0]));
      case 'tuple':
        return tupleCodec(type.of.map(this.compile));
      case 'numbers':
        return typedArrayCodec(type.name, type.element);
      case 'iterable':
      case 'iterator':
        return iterableCodec(this.compile(type.of[0]), type.kind);
      case 'record':
      case 'map':
        return dictionaryCodec(
          type.kind === 'map' ? 'Map' : 'Record',
          this.compile(type.of[0]),
          type.keys && numberKeys(this.compile(type.keys)),
          type.required,
        );
      case 'union':
      case 'alike':
        return unionCodec(type.of.map(this.compile), type.kind === 'union');
      case 'promise':
      case 'stream':
        return futureCodec(this.compile(type.of[0]), type.kind);
      case 'model':
        return modelCodec(this.compile(type.of[0]));
      case 'optional': {
        const [inner] = type.of;
        const both = inner.kind === 'optional';
        return optionalCodec(this.compile(inner), type.absent && null, both);
      }
      case 'function': {
        const [result, ...types] = type.of;
        const last = type.rest ? types.length - 1 : -1;
        const parameters = types.map((of, i) => ({ name: '', type: of, rest: i === last }));
        return functionCodec(this.compileArguments(parameters), this.compile(result));
      }
      case 'named': {
        const key = this.firstKey + type.key;
        if (type.subclass !== undefined) return refinedCodec(key, this.firstKey + type.subclass);
        return type.open ? openCodec(namedCodecs[key] as StructCodec) : namedCodecs[key];
      }
      case 'enclosing':
        return this.#gadgets.get(type.name)!;
      case 'struct': {
        const codec = structCodec(type, this.compile);
        this.#gadgets.set(type.name, codec);
        return codec;
      }
      case 'enum':
        return enumCodec(type);
      default:
        return fixedCodecs[type.kind];
    }
  };

  compileArguments(parameters: Parameter[]): ArgumentsCodec {
    const list = parameters.map(({ name, type, loose }) => ({
      name,
      codec: loose ? looseCodec(this.compile(type)) : this.compile(type),
      optional: loose || mayBeMissing(type),
    }));
    const last = parameters.at(-1);
    const rest =
      last?.rest && last.type.kind === 'list' ? this.compile(last.type.of[0]) : undefined;
    return new ArgumentsCodec(list, rest);
  }
}
