/**
 * Reads what `cmake/QtNodeHotReload.cmake` has written beside a program.
 *
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, posix, resolve, sep } from 'node:path';
import type { ModuleOptions } from '../commands/module';
import { Failure } from '../setup/report';

export interface Manifest {
  modules: ModuleOptions[];
  /** The source of each QML or script resource, by its resource path. */
  views: Map<string, string>;
  /** The files whose changes only a build can bring in. */
  buildInputs: Set<string>;
  /** The folders whose files `qtnode_add_app` finds by itself, each with the list that it has made. */
  apps: { folder: string; listing: string; isWidgets?: boolean }[];
}

function unescapeXml(text: string): string {
  const entities: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
  return text.replace(/&(\w+);/g, (whole, name: string) => entities[name] ?? whole);
}

function attribute(attributes: string, name: string): string | undefined {
  const value = new RegExp(`\\b${name}\\s*=\\s*(["'])(.*?)\\1`).exec(attributes)?.[2];
  return value && unescapeXml(value);
}

function* resourcesIn(qrc: string): Generator<[resource: string, file: string]> {
  const xml = readFileSync(qrc, 'utf8').replace(/<!--.*?-->/gs, '');
  for (const [, group, files] of xml.matchAll(/<qresource\b([^>]*)>(.*?)<\/qresource>/gs))
    for (const [, attributes, content] of files.matchAll(/<file\b([^>]*)>(.*?)<\/file>/gs)) {
      const name = unescapeXml(content.trim());
      const resource = posix.join(
        '/',
        attribute(group, 'prefix') ?? '',
        attribute(attributes, 'alias') ?? name,
      );
      yield [resource, resolve(dirname(qrc), name)];
    }
}

export function readManifest(program: string): Manifest {
  const path = `${program}.qtnode-dev`;
  if (!existsSync(path))
    throw new Failure(`${program} does not use qtnode, so nothing in it can be reloaded.`);
  const manifest: Manifest = { modules: [], views: new Map(), buildInputs: new Set(), apps: [] };
  let buildFolder = '';
  // What the build writes would set off the next build.
  const isSource = (file: string): boolean => !file.startsWith(buildFolder + sep);
  for (const line of readFileSync(path, 'utf8').split(/\r?\n/)) {
    const [, key, value = ''] = /^--([\w-]+)(?:=(.*))?$/.exec(line) ?? [];
    const module = manifest.modules.at(-1)!;
    if (key === 'build') buildFolder = resolve(value);
    else if (key === 'out')
      manifest.modules.push({ out: value, entry: '', namespace: '', qml: false, external: [] });
    else if (key === 'entry' || key === 'namespace' || key === 'qt') module[key] = value;
    else if (key === 'declarations' || key === 'bound') module[key] = value;
    else if (key === 'qml' || key === 'program') module[key] = true;
    else if (key === 'budget') module.budget = Number(value);
    else if (key === 'external') module.external.push(value);
    else if (key === 'app-folder') manifest.apps.push({ folder: value, listing: '' });
    else if (key === 'app-files') manifest.apps.at(-1)!.listing = value;
    else if (key === 'app-widgets') manifest.apps.at(-1)!.isWidgets = true;
    else if (key === 'source' && isSource(resolve(value))) manifest.buildInputs.add(resolve(value));
    else if (key === 'qrc' && existsSync(value))
      for (const [resource, file] of resourcesIn(value)) {
        if (!isSource(file)) continue;
        if (/\.(qml|m?js)$/.test(file)) manifest.views.set(resource, file);
        else manifest.buildInputs.add(file);
      }
  }
  for (const file of manifest.views.values()) manifest.buildInputs.delete(file);
  return manifest;
}
