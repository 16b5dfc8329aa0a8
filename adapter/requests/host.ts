/**
 * Requests that concern the host's objects.
 *
 * @module
 */
import { takeDouble, takeText } from '../bridge/memory';
import { readAny } from '../codecs/read-any';
import { forget } from '../host/proxies';
import { expose } from '../host/services';
import { Op } from '../wire';
import { done, type Handlers } from './request';

export const hostRequests: Handlers = {
  [Op.Expose](kind) {
    expose(kind, takeText(), takeText(), readAny());
    return done();
  },

  [Op.HostObjectGone]() {
    forget(takeDouble());
    return done();
  },
};
