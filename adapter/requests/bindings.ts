/**
 * Requests that concern objects of bound classes.
 *
 * @module
 */
import { settleLater } from '../bindings/calls';
import { reviewAgain } from '../bindings/objects';
import { runFunction } from '../bindings/callbacks';
import { valueOf } from '../bridge/handles';
import { cursor, ints } from '../bridge/memory';
import type { AnyFunction } from '../codecs/functions';
import { Op } from '../wire';
import { done, type Handlers } from './request';

export const bindingRequests: Handlers = {
  [Op.BoundFunction]: (handle, callback) => runFunction(valueOf(handle) as AnyFunction, callback),

  [Op.BoundResult](number) {
    settleLater(number);
    return done();
  },

  [Op.ReviewBound](count) {
    for (let at = cursor; at < cursor + count; at++) reviewAgain(ints[at * 2], ints[at * 2 + 1]);
    return done();
  },
};
