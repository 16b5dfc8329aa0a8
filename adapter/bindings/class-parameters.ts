import { validate } from '../bridge/message';
import { peekTag, putWord } from '../bridge/memory';
import { anyCodec } from '../codecs/any';
import type { Codec } from '../codecs/codec';
import { Compiler } from '../codecs/compile';
import { Mismatch } from '../codecs/mismatch';
import { isPlainObject } from '../codecs/plain-object';
import { readAny } from '../codecs/read-any';
import { qobjectCodec } from '../host/object-codec';
import { states } from '../host/state';
import { guessRowCodec } from '../models/guessed-rows';
import { stateOf as modelStateOf, typeUnlessKnown } from '../models/model-codec';
import type { Type } from '../schema';
import { BoundTopic, Tag } from '../wire';
import { isWrapped } from '../wrappers/instances';
import { askAboutName } from './ask';
import { type BoundClass, classNamed } from './bound-class';
import type { ParameterType } from './description';
import { remember, settle, typeOf, use } from './objects';
import { noFit, type Parameter, parameter } from './parameter';
import { putName } from './state';

const plainCost = 5;
const conversionCost = 10;
/** From `Qt.red` to a QColor, and from that to a QPen. */
export const maxConversions = 2;

/** The constructors that C++ would call by itself. It is set at the start, as they use parameters. */
export const converters = {} as {
  cost(type: BoundClass, value: unknown, conversions: number): number;
  convert(type: BoundClass, value: unknown): object;
};

const plainCodecs = new Map<string, Codec | undefined>();

/** The form that a value has in a property, if that is not an object of its class. */
function plainCodecOf(className: string): Codec | undefined {
  if (plainCodecs.has(className)) return plainCodecs.get(className);
  const json = askAboutName(BoundTopic.PlainForm, className) as string | undefined;
  const type = json === undefined ? undefined : (JSON.parse(json) as Type);
  const plain = type?.kind === 'bound' ? type.of[0] : type;
  plainCodecs.set(className, plain && new Compiler(0, true).compile(plain));
  return plainCodecs.get(className);
}

function costAsPlain(className: string, value: unknown): number {
  const codec = plainCodecOf(className);
  if (!codec || value === null || value === undefined || typeOf(value)) return noFit;
  if (codec.is && !codec.is(value) && !codec.members && typeof value !== 'string') return noFit;
  try {
    validate(codec, value);
  } catch (error) {
    if (error instanceof Mismatch) return noFit;
    throw error;
  }
  const members = codec.members?.() ?? [];
  // A rectangle is no point, and whole numbers go to a QPoint before a QPointF.
  const spare =
    members.length > 0 && isPlainObject(value) ? Object.keys(value).length - members.length : 0;
  return plainCost + Math.max(spare, 0) + (members[0]?.codec.name === 'number' ? 0.5 : 0);
}

const distanceTo = (type: BoundClass, value: unknown): number =>
  (typeOf(value)?.lineage.get(type) ?? noFit) / 16;

/** For a value whose class is not bound. */
export function metaParameter(className: string): Parameter {
  return parameter({
    name: className,
    isChoosy: true,
    cost: (value) => costAsPlain(className, value),
    write: (value) => plainCodecOf(className)!.write(value),
  });
}

/** For a class that is passed by value, or by a reference to a constant. */
export function valueParameter(className: string): Parameter {
  const type = classNamed(className)!;
  return parameter({
    name: type.name,
    form: 'object',
    cost(value, conversions) {
      const distance = distanceTo(type, value);
      if (distance !== noFit) return distance;
      const asPlain = costAsPlain(className, value);
      if (asPlain !== noFit || conversions === 0) return asPlain;
      return conversionCost + converters.cost(type, value, conversions - 1);
    },
    write(value) {
      if (distanceTo(type, value) !== noFit) return putName(use(value)!);
      if (costAsPlain(className, value) !== noFit) return plainCodecOf(className)!.write(value);
      if (converters.cost(type, value, maxConversions - 1) !== noFit)
        return putName(use(converters.convert(type, value))!);
      // Its own message names the field that is wrong.
      if (isPlainObject(value) && plainCodecOf(className)?.members)
        validate(plainCodecOf(className)!, value);
      throw Mismatch.wrongType(type.name, value);
    },
  });
}

/** For a pointer, or a reference through which the object may change. */
export function objectParameter(
  description: ParameterType & { kind: 'object' | 'qobject' },
): Parameter {
  const { isNullable, keeping } = description;
  const type = description.kind === 'object' ? classNamed(description.name) : undefined;
  const name = `${type?.name ?? description.name}${isNullable ? ' | null' : ''}`;
  const takesModel = /^(QObject|QAbstract(Item|List|Table)Model)$/.test(description.name);
  const cost = (value: unknown): number => {
    if (value === null) return isNullable ? 0 : noFit;
    if (typeof value !== 'object') return noFit;
    if (type && typeOf(value)) return distanceTo(type, value);
    if (states.has(value))
      return !type && states.get(value)!.classNames.includes(description.name) ? 0 : noFit;
    const isWrapper = modelStateOf(value)
      ? takesModel
      : description.name === 'QObject' && isWrapped(value);
    return isWrapper ? 1 : noFit;
  };
  return parameter({
    name,
    keeping,
    form: type && !keeping ? 'object' : undefined,
    cost,
    write(value) {
      if (cost(value) === noFit) throw Mismatch.wrongType(name, value);
      if (value === null) return putWord(Tag.Null, 0);
      const model = modelStateOf(value);
      if (model) typeUnlessKnown(model, guessRowCodec);
      const state = use(value);
      if (state && type) {
        settle(value as object, state);
        // C++ may hand the pointer back.
        if (keeping && !states.has(value as object)) remember(value as object, state);
        putName(state);
      } else if (states.has(value as object) || model) anyCodec.write(value);
      else qobjectCodec().write(value);
    },
  });
}

/** For a property, a slot or a signal of a class that is not bound, which takes either form. */
export function eitherFormCodec(className: string, plain: Codec | undefined): Codec {
  const type = classNamed(className)!;
  const name = plain?.name ?? type.name;
  return {
    ...plain,
    name,
    isScalar: false,
    isPrimitive: false,
    is: (value) => distanceTo(type, value) !== noFit || !!plain?.is?.(value),
    write(value) {
      if (distanceTo(type, value) !== noFit) putName(use(value)!);
      else if (plain && !typeOf(value)) plain.write(value);
      else if (converters.cost(type, value, maxConversions - 1) !== noFit)
        putName(use(converters.convert(type, value))!);
      else throw Mismatch.wrongType(name, value);
    },
    read: () => (plain && peekTag() !== Tag.Bound ? plain.read() : readAny()),
  };
}
