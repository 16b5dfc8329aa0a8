/**
 * Requests that concern objects of bound classes.
 *
 * @module
 */
import { settleLater } from '../bindings/calls';
import { forgetDeleted } from '../bindings/objects';
import { runFunction, runOverride } from '../bindings/overrides';
import { valueOf } from '../bridge/handles';
import { cursor, ints } from '../bridge/memory';
import type { AnyFunction } from '../codecs/functions';
import { Op } from '../wire';
import { done, type Handlers } from './request';

export const bindingRequests: Handlers = {
  [Op.Override]: runOverride,

  [Op.BoundFunction]: (handle, callback) => runFunction(valueOf(handle) as AnyFunction, callback),

  [Op.BoundResult](number) {
    settleLater(number);
    return done();
  },

  [Op.BoundDeleted](count) {
    for (let at = cursor; at < cursor + count; at++) forgetDeleted(ints[at * 2], ints[at * 2 + 1]);
    return done();
  },
};
