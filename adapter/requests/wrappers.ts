/**
 * Requests from generated code.
 *
 * @module
 */
import { attachmentOf, valueOf } from '../bridge/handles';
import { report } from '../bridge/log';
import { takeText } from '../bridge/memory';
import { pack } from '../bridge/message';
import { attached } from '../codecs/attached';
import { readValue } from '../codecs/mismatch';
import { namedCodecs } from '../codecs/named';
import { Op } from '../wire';
import { Link, type Subject } from '../wrappers/link';
import type { Method } from '../wrappers/members';
import { classes, loadModule, statics } from '../wrappers/module';
import { done, type Handlers } from './request';

function subjectOf(handle: number): Subject {
  return handle < 0 ? statics[~handle] : attachmentOf<Subject>(handle);
}

function invoke(subject: Subject, method: Method, args: unknown[]): number {
  let result: unknown;
  try {
    result = method.apply(subject.target, args);
  } finally {
    subject.touched?.(result);
  }
  return pack(method.result, result, method.resultLabel);
}

export function callMethod(handle: number, index: number): number {
  const subject = subjectOf(handle);
  const method = subject.members.methods[index];
  if (!subject.foreign) return method.call(subject.target, method);
  return invoke(subject, method, method.readArguments());
}

export function writeProperty(handle: number, index: number): number {
  const subject = subjectOf(handle);
  const property = subject.members.properties[index];
  const answer = property.write(subject.target, property);
  if (subject.foreign) subject.touched?.();
  return answer;
}

export const wrapperRequests: Handlers = {
  [Op.LoadModule]: (firstKey) => pack(attached, loadModule(firstKey, takeText(), takeText()), ''),

  [Op.Create](key, overload) {
    const { type, constructors } = classes[key];
    const constructor = constructors[overload];
    const instance = new type!(...constructor.readArguments());
    return pack(namedCodecs[key], instance, constructor.resultLabel);
  },

  [Op.Attach](handle, key) {
    const { members, schema } = classes[key];
    return pack(attached, new Link(valueOf(handle) as object, members, schema.foreign), '');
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
    return invoke(subject, ...subject.members.chooseOverload(index));
  },

  [Op.Read](handle, index) {
    const { target, members } = subjectOf(handle);
    const property = members.properties[index];
    return property.read(target, property);
  },

  [Op.Respell](key, index) {
    const struct = namedCodecs[key];
    const codec = index < 0 ? struct : struct.members!()[index].codec;
    return pack(codec, readValue(codec, struct.name), struct.name);
  },
};
