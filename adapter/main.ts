/**
 * The far end of the bridge: the script that the embedded Node starts with.
 *
 * @module
 */
import { flush } from './bridge/log';
import { crossing, cursor, ints, seek } from './bridge/memory';
import { pack } from './bridge/message';
import { native } from './bridge/native';
import { errorCodec } from './codecs/error';
import type { Services } from './api/services';
import { findProxiesWith } from './codecs/read-any';
import { proxyFor } from './host/proxies';
import { hostServices } from './host/services';
import { hostRequests } from './requests/host';
import { modelRequests } from './requests/models';
import { objectRequests } from './requests/objects';
import type { Handler } from './requests/request';
import { upkeepRequests } from './requests/upkeep';
import { wrapperRequests } from './requests/wrappers';
import { redirectConsole } from './runtime/console';
import { containFaults } from './runtime/faults';
import { hostSurroundings } from './runtime/host-surroundings';
import { shareProcess } from './runtime/process';
import { hookRequire } from './runtime/require-hook';
import { surroundings } from './runtime/surroundings';
import { teachStructuredClone } from './tracking/clone';
import { observe, unwrap } from './tracking/containers';
import { notify, readProperty } from './tracking/fields';

const handlers = Object.assign(
  [],
  objectRequests,
  upkeepRequests,
  wrapperRequests,
  modelRequests,
  hostRequests,
) as Handler[];

native.enter = () => {
  const request = ints[crossing] * 2;
  const outermost = ints[request + 1] !== 0;
  // A request may arrive while the values of another are being read.
  const resume = cursor;
  seek(request / 2 + 2);
  let answer: number;
  try {
    answer = handlers[ints[request]](ints[request + 2], ints[request + 3]);
  } catch (error) {
    answer = pack(errorCodec, error, '');
  }
  seek(resume);
  flush(outermost);
  ints[crossing] = answer;
};

const services: Services = { host: hostServices, notify, read: readProperty, observe, unwrap };
Object.defineProperty(globalThis, Symbol.for('qtnode.services'), { value: services });

Object.assign(surroundings, hostSurroundings);
findProxiesWith(proxyFor);
process.setSourceMapsEnabled(true);
shareProcess();
redirectConsole();
containFaults();
hookRequire();
teachStructuredClone();
