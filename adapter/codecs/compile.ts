import { qobjectCodec } from '../host/object-codec';
import { modelCodec } from '../models/model-codec';
import type { Parameter, Type } from '../schema';
import { anyCodec, opaqueCodec } from './any';
import { ArgumentsCodec } from './arguments';
import { bufferCodec, bytesCodec, doublesCodec } from './binary';
import type { Codec } from './codec';
import { dictionaryCodec, listCodec, optionalCodec, setCodec, tupleCodec } from './containers';
import { functionCodec } from './functions';
import { namedCodecs } from './named';
import { futureCodec } from './promises';
import { qtValueCodec } from './qt-values';
import * as scalars from './scalars';
import { enumCodec, structCodec } from './structs';

const fixedCodecs = {
  void: scalars.voidCodec,
  boolean: scalars.booleanCodec,
  number: scalars.numberCodec,
  string: scalars.stringCodec,
  date: scalars.dateCodec,
  bytes: bytesCodec,
  buffer: bufferCodec,
  doubles: doublesCodec,
  error: scalars.errorValueCodec,
  any: anyCodec,
  opaque: opaqueCodec,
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
      case 'int':
        return scalars.intCodec(type.min, type.max);
      case 'bigint':
        return scalars.bigintCodec(type.unsigned, this.forHost);
      case 'url':
        return this.forHost ? scalars.qtUrlCodec : scalars.urlCodec;
      case 'qobject':
        return qobjectCodec(type.name);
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
      case 'record':
        return dictionaryCodec('Record', this.compile(type.of[0]));
      case 'map':
        return dictionaryCodec('Map', this.compile(type.of[0]));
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
      case 'named':
        return namedCodecs[this.firstKey + type.key];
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
    const list = parameters.map(({ name, type }) => ({
      name,
      codec: this.compile(type),
      optional: type.kind === 'any' || (type.kind === 'optional' && !type.absent),
    }));
    const last = parameters.at(-1);
    const rest =
      last?.rest && last.type.kind === 'list' ? this.compile(last.type.of[0]) : undefined;
    return new ArgumentsCodec(list, rest);
  }
}
