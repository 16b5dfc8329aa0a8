import { callHost } from '../bridge/host';
import { native } from '../bridge/native';
import type { Codec } from '../codecs/codec';
import { booleanCodec, stringCodec } from '../codecs/scalars';
import { Service, WellKnown } from '../wire';
import type { Surroundings } from './surroundings';

export function askAbout(path: string, service: Service, result: Codec): unknown {
  return callHost(WellKnown.Runtime, service, stringCodec, path, result, path);
}

/** Those of the runtime's own thread, which alone can reach C++. */
export const hostSurroundings: Surroundings = {
  baseDirectory: native.baseDirectory,
  hasResource: (path) => askAbout(path, Service.HasResource, booleanCodec) as boolean,
  readResource: (path) => askAbout(path, Service.ReadResource, stringCodec) as string,
};
