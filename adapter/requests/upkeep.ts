/**
 * Requests that keep the two ends of the bridge in step.
 *
 * @module
 */
import {
  attachmentOf,
  countHandles,
  release,
  strengthen,
  valueOf,
  weakenAlong,
} from '../bridge/handles';
import { report } from '../bridge/log';
import { cursor, ints, takeDouble, takeText, takeWord } from '../bridge/memory';
import { pack } from '../bridge/message';
import { native } from '../bridge/native';
import { anyCodec } from '../codecs/any';
import { attached } from '../codecs/attached';
import { Compiler } from '../codecs/compile';
import { type FunctionCodec, HostFunction } from '../codecs/functions';
import { untypedCallback } from '../codecs/live-values';
import type { Pending } from '../codecs/promises';
import { opaqueCodec } from '../codecs/opaque';
import { intCodec, numberCodec } from '../codecs/scalars';
import { Source } from '../codecs/source';
import { language } from '../runtime/language';
import { sweepFromLoop } from '../tracking/sweep';
import { Notice, Op } from '../wire';
import type { Link } from '../wrappers/link';
import { weakenLink } from '../wrappers/weak-links';
import { done, type Handlers, hostTypes } from './request';

const compiler = new Compiler(0);
const pauseCodec = intCodec();

export const upkeepRequests: Handlers = {
  [Op.Notices](count) {
    for (let i = 0; i < count; i++) {
      const handle = ints[cursor * 2];
      const topic = takeWord();
      try {
        if (topic === Notice.Release) release(handle);
        else if (topic === Notice.Weaken) weakenLink(handle);
        else if (topic === Notice.WeakenAlong) weakenAlong(handle);
        else if (topic === Notice.Strengthen) strengthen(handle);
        else attachmentOf<Link>(handle).watch(topic);
      } catch (error) {
        report(error);
      }
    }
    return done();
  },

  [Op.Flush]: done,

  [Op.Sweep]: (hasRun) => pack(pauseCodec, sweepFromLoop(hasRun !== 0), ''),

  [Op.LanguageChanged]: () => (language.changed(), done()),

  [Op.CopyBlob]: () => pack(opaqueCodec, native.copyBlob(), ''),

  [Op.ShowBlob]: (handle) => (native.showBlob(valueOf(handle) as Uint8Array), done()),

  [Op.CountHandles]: () => pack(numberCodec, countHandles(), ''),

  [Op.DefineType](id) {
    hostTypes[id] = compiler.compile(JSON.parse(takeText()));
    return done();
  },

  [Op.Await](handle) {
    const receiver = takeDouble();
    return pack(attached, attachmentOf<Pending>(handle).forward(receiver), '');
  },

  [Op.MakeCallback](_, type) {
    const declared = type < 0 ? untypedCallback : (hostTypes[type] as FunctionCodec);
    return pack(attached, new HostFunction(takeDouble(), declared, type < 0), '');
  },

  [Op.MakeSource]: () => pack(attached, new Source(anyCodec), ''),

  [Op.Feed](handle, step) {
    attachmentOf<Source>(handle).feed(step);
    return done();
  },
};
