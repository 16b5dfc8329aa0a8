/**
 * The module loader of a program that is built for hot reload. Unless `qtnode dev` has started the
 * program, it leaves every module to its embedded bundle.
 *
 * @module
 */
import type { Loader } from '../wrappers/loader';
import { Channel } from './channel';
import { HotModule } from './hot-module';
import { openInspector } from './inspector';
import { folderVariable, inspectorVariable } from './protocol';

const folder = process.env[folderVariable];
const channel = folder ? new Channel(folder) : undefined;
const port = process.env[inspectorVariable];
if (channel && port) openInspector(Number(port), channel);

export const load: Loader = (loading) => {
  const version = channel?.read(loading.name);
  if (!channel || !version) return false;
  const hot = new HotModule(loading, version, (reply) => channel.send(reply));
  channel.follow(loading.name, version, (next) => hot.replace(next));
  return true;
};
