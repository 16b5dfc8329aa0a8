/**
 * Structs whose values may be more than their fields: an instance of a class that implements the
 * methods, or an object with further keys. QML gets those by reference, and C++ as a copy.
 *
 * @module
 */
import type { Attachment } from '../bridge/handles';
import { ints, reserve, top } from '../bridge/memory';
import { checkpoint, lend, writePart } from '../bridge/message';
import type { Field } from '../schema';
import { tracking } from '../tracking/atom';
import { isObject, readField } from '../tracking/reads';
import { Tag } from '../wire';
import { Cost, trial } from './fit';
import { Mismatch } from './mismatch';
import { isPlainObject } from './plain-object';
import { readOriginal, isReferenceNext } from './read-any';
import { mayBeMissing, type StructCodec } from './structs';

/** What the handle of such a value knows of its type. */
export class Typed implements Attachment {
  release?(): void;

  constructor(readonly struct: StructCodec) {}
}

let isComparing = false;

/** A property notifies when its copy would change, so the data is written for the comparison. */
function writeData(struct: StructCodec, value: Record<string, unknown>): void {
  const undo = checkpoint();
  isComparing = true;
  try {
    for (const { name, codec } of struct.members()) {
      if (codec.isFunction) continue;
      readField(value, name);
      writePart(codec, value[name], name);
    }
  } catch {
    // Whoever asks for the copy hears why there is none.
    undo();
  } finally {
    isComparing = false;
  }
}

function orLive(
  struct: StructCodec,
  isLive: (value: object) => boolean,
  required: string[],
): StructCodec {
  const typed = new Typed(struct.copying ?? struct);
  const codec: StructCodec = {
    ...struct,
    copying: typed.struct,
    write(value) {
      if (!isObject(value) || Array.isArray(value) || !isLive(value)) return struct.write(value);
      const owner = value as Record<string, unknown>;
      // Packages declare members that their objects lack, so some may be missing.
      const missing = required.filter((name) => !(name in owner)).length;
      if (missing > 0 && missing === required.length) throw Mismatch.wrongType(struct.name, value);
      if (trial.isOn) trial.cost += Cost.Disguise + missing * Cost.UnknownKey;
      lend(Tag.Live, value, typed);
      const head = reserve(1);
      if (tracking.active !== undefined && !isComparing) writeData(struct, owner);
      ints[head * 2] = 0;
      ints[head * 2 + 1] = ints[top] - head - 1;
    },
    read: () => (isReferenceNext() ? readOriginal(codec) : struct.read()),
  };
  return codec;
}

/** Leaves a struct with no methods as it is. */
export function interfaceCodec(struct: StructCodec, fields: Field[]): StructCodec {
  if (!fields.some(({ method }) => method)) return struct;
  const hasGetter = (value: object): boolean =>
    fields.some(({ name }) => Object.getOwnPropertyDescriptor(value, name)?.get);
  const required = fields.filter(({ type }) => !mayBeMissing(type)).map(({ name }) => name);
  return orLive(struct, (value) => !isPlainObject(value) || hasGetter(value), required);
}

/** For a struct that is only the least that is known of a value, as a type parameter's bound is. */
export function openCodec(struct: StructCodec): StructCodec {
  return orLive(struct, struct.hasUnknownKeys, []);
}
