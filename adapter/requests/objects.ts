/**
 * Requests from `Runtime`, `Object` and `Function`, which need no generated code.
 *
 * @module
 */
import { runInThisContext } from 'node:vm';
import { attachmentOf, valueOf } from '../bridge/handles';
import { takeDouble, takeText } from '../bridge/memory';
import { pack } from '../bridge/message';
import { anyArguments, anyCodec } from '../codecs/any';
import { attached } from '../codecs/attached';
import { optionalCodec } from '../codecs/containers';
import { type AnyFunction, Callable, type FunctionCodec, readArguments } from '../codecs/functions';
import { explain, Mismatch, readValue } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { opaqueCodec } from '../codecs/opaque';
import { booleanCodec } from '../codecs/scalars';
import { forwardEvents } from '../runtime/events';
import { serveImages } from '../runtime/images';
import { forgetScripts, importModule, memberOf } from '../runtime/importer';
import { Task } from '../runtime/task';
import { Op } from '../wire';
import { done, type Handlers, hostTypes } from './request';

const optionalObject = optionalCodec(opaqueCodec, undefined, false);

function functionOf(owner: unknown, name: string): AnyFunction {
  const value = memberOf(owner, name);
  if (typeof value === 'function') return value as AnyFunction;
  if (value === undefined) throw new TypeError(`the object has no function named '${name}'`);
  throw Mismatch.wrongType('a function', value).toError(name);
}

export const objectRequests: Handlers = {
  [Op.Global]: () => pack(opaqueCodec, globalThis, 'global'),

  [Op.Evaluate](_, type) {
    const result: unknown = runInThisContext(takeText(), { filename: '[evaluate]' });
    return pack(hostTypes[type], result, 'evaluate: the result');
  },

  [Op.Import](canWait) {
    return pack(attached, Task.of(importModule(takeText(), canWait !== 0)), '');
  },

  [Op.ImportAsync](_, type) {
    const specifier = takeText();
    const module = (async () => (await importModule(specifier, true)).value)();
    return pack(hostTypes[type], module, specifier);
  },

  [Op.ForgetScripts]: () => (forgetScripts(), done()),

  [Op.Outcome]: (task) => pack(optionalObject, attachmentOf<Task>(task).outcome(), ''),

  [Op.Get](owner, type) {
    const name = takeText();
    return pack(hostTypes[type], memberOf(valueOf(owner), name), name);
  },

  [Op.Set](owner) {
    const name = takeText();
    try {
      (valueOf(owner) as Record<string, unknown>)[name] = readAny();
    } catch (error) {
      throw explain(error, name);
    }
    return done();
  },

  [Op.Call](handle, type) {
    const [owner, name] = [valueOf(handle), takeText()];
    const args = readArguments(anyArguments, name);
    const result = Reflect.apply(functionOf(owner, name), owner, args);
    return pack(hostTypes[type], result, `${name}: the result`);
  },

  [Op.Construct](owner) {
    const name = takeText();
    const args = readArguments(anyArguments, name);
    return pack(opaqueCodec, Reflect.construct(functionOf(valueOf(owner), name), args), name);
  },

  [Op.Bind](handle, type) {
    const [owner, name] = [valueOf(handle), takeText()];
    const bound = Object.defineProperty(functionOf(owner, name).bind(owner), 'name', {
      value: name,
    });
    return pack(hostTypes[type], bound, name);
  },

  [Op.Invoke](handle, flat) {
    const callable = attachmentOf<Callable>(handle);
    const { target, type, label, resultLabel } = callable;
    if (flat === 0) return type.call(target, callable);
    const args = readArguments(type.parameters, label, true);
    return pack(type.result, target(...args), resultLabel);
  },

  [Op.ServeImages]: (_, type) => pack(hostTypes[type], serveImages(readAny()), ''),

  [Op.Same]: (a, b) => pack(booleanCodec, valueOf(a) === valueOf(b), ''),

  [Op.Convert]: (_, type) => pack(hostTypes[type], readValue(anyCodec, 'the value'), 'the value'),

  [Op.Subscribe](handle, type) {
    const receiver = takeDouble();
    const source = { target: valueOf(handle), name: takeText() };
    const { parameters } = hostTypes[type] as FunctionCodec;
    const label = `the event '${source.name}'`;
    return pack(attached, forwardEvents(source, receiver, 0, parameters, label), '');
  },
};
