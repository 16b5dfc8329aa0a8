import { posix } from 'node:path';
import type { ResourceServices } from '../api/resources';
import { bytesCodec } from '../codecs/binary';
import { listCodec } from '../codecs/containers';
import { stringCodec } from '../codecs/scalars';
import { Service } from '../wire';
import { askAbout, hostSurroundings } from './host-surroundings';
import { importLinked } from './linker';
import { isEsModule, requireResource } from './resources';

const namesCodec = listCodec(stringCodec);

export const resourceServices: ResourceServices = {
  exists: hostSurroundings.hasResource,
  read: (path) => askAbout(path, Service.ReadResourceBytes, bytesCodec) as Uint8Array | undefined,
  list: (path) => askAbout(path, Service.ListResources, namesCodec) as string[] | undefined,
  import: async (path) => (await importLinked(`qrc:${path}`)).value as Record<string, unknown>,
  require(path) {
    if (!isEsModule(path)) return requireResource(posix.normalize(path));
    const message = `qrc:${path} is an ES module. Load it with import, not require`;
    throw Object.assign(new Error(message), { code: 'ERR_REQUIRE_ESM' });
  },
};
