/**
 * Requests from generated code.
 *
 * @module
 */
import { attachmentOf, valueOf } from '../bridge/handles';
import { report } from '../bridge/log';
import { takeDouble, takeText } from '../bridge/memory';
import { pack } from '../bridge/message';
import { attached } from '../codecs/attached';
import { leniently } from '../codecs/lenience';
import { readValue } from '../codecs/mismatch';
import { namedCodecs } from '../codecs/named';
import { unknownKeys } from '../codecs/structs';
import { compareFields } from '../tracking/field-probe';
import { actInLibraries, libraries } from '../tracking/libraries';
import { bitOf, everyBit, Stamp } from '../tracking/stamp';
import { scripts } from '../tracking/sweep';
import { Op } from '../wire';
import { Link, type Subject } from '../wrappers/link';
import { chooseOverload } from '../wrappers/members';
import { classes, loadModule, statics } from '../wrappers/module';
import { done, type Handlers } from './request';

function subjectOf(handle: number): Subject {
  return handle < 0 ? statics[~handle] : attachmentOf<Subject>(handle);
}

/** Catches up on what a call, which may have thrown, has done to its object unreported. */
function afterCall(subject: Subject): void {
  if (scripts.areUnseen) compareFields(subject.target);
  if (subject.hasDoubts) subject.checkDoubts!();
}

export function callMethod(handle: number, index: number): number {
  const subject = subjectOf(handle);
  const method = subject.members.methods[index];
  if (subject.foreign) scripts.areUnseen = true;
  try {
    return method.call(subject.target, method);
  } finally {
    afterCall(subject);
  }
}

export function writeProperty(handle: number, index: number): number {
  const subject = subjectOf(handle);
  const { target, members } = subject;
  const property = members.properties[index];
  if (subject.foreign) scripts.areUnseen = true;
  try {
    if (libraries.length === 0) return property.write(target, property);
    return actInLibraries(() => property.write(target, property));
  } finally {
    afterCall(subject);
  }
}

/** QML fills a list of objects even if its field is `readonly`, which only fixes the array. */
function refill(list: unknown[], items: unknown[]): void {
  items.forEach((item, i) => (list[i] = item));
  list.length = items.length;
  Stamp.written(list, everyBit);
}

function warnOfKey(struct: string, key: string): void {
  console.warn(`${struct} has no member '${key}', so a copy of that type cannot keep it`);
}

export const wrapperRequests: Handlers = {
  [Op.LoadModule]: (firstKey) => pack(attached, loadModule(firstKey, takeText(), takeText()), ''),

  [Op.Create](key, overload) {
    const { type, constructors } = classes[key];
    const constructor = constructors[overload];
    const instance = new type!(...constructor.readArguments());
    return pack(namedCodecs[key], instance, constructor.resultLabel);
  },

  [Op.CreateAny](key) {
    const { type, constructors } = classes[key];
    const [constructor, args] = chooseOverload(constructors);
    return pack(namedCodecs[key], new type!(...args), constructor.resultLabel);
  },

  [Op.Attach](handle, key) {
    const { members, schema } = classes[key];
    const link = new Link(
      valueOf(handle) as object,
      takeDouble(),
      members,
      schema.foreign,
      schema.completed,
    );
    return pack(attached, link, '');
  },

  [Op.Complete](handle) {
    const link = attachmentOf<Link>(handle);
    for (const name of link.completed) {
      try {
        (link.target as Record<string, () => unknown>)[name]();
      } catch (error) {
        report(error);
      }
    }
    afterCall(link);
    return done();
  },

  [Op.Assign](handle, index) {
    const subject = subjectOf(handle);
    const { name, codec, label, writable } = subject.members.properties[index];
    const target = subject.target as Record<string, unknown>;
    const value = leniently(() => readValue(codec, label));
    actInLibraries(() => {
      if (writable) target[name] = value;
      else refill(target[name] as unknown[], value as unknown[]);
    });
    Stamp.written(target, bitOf(name));
    afterCall(subject);
    return done();
  },

  [Op.Emit](handle, index) {
    const link = attachmentOf<Link>(handle);
    const { codec, label } = link.members.signals[index];
    const args = readValue(codec, label) as unknown[];
    try {
      link.signals[index].emit(args);
    } catch (error) {
      report(error);
    }
    return pack(codec, args, label);
  },

  [Op.Dispose](handle) {
    const target = valueOf(handle) as Record<string | symbol, unknown>;
    try {
      const dispose = target[Symbol.dispose] ?? target.dispose;
      if (typeof dispose === 'function') dispose.call(target);
    } catch (error) {
      report(error);
    }
    return done();
  },

  [Op.Dispatch](handle, index) {
    const subject = subjectOf(handle);
    const [method, args] = chooseOverload(subject.members.overloadsAt(index));
    try {
      return pack(method.result, method.apply(subject.target, args), method.resultLabel);
    } finally {
      afterCall(subject);
    }
  },

  [Op.Read](handle, index) {
    const { target, members } = subjectOf(handle);
    const property = members.properties[index];
    return property.read(target, property);
  },

  [Op.Respell](key, index) {
    const struct = namedCodecs[key];
    const codec = index < 0 ? struct : struct.members!()[index].codec;
    // A whole struct that goes on to TypeScript is sent again, as QML gave it.
    unknownKeys.listener = index < 0 ? undefined : warnOfKey;
    try {
      return pack(codec, readValue(codec, struct.name), struct.name);
    } finally {
      unknownKeys.listener = undefined;
    }
  },
};
