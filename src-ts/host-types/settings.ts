import { readFileSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { parseSettingsLines } from '../model/settings-lines';

/** What to declare, and with which tools. All paths are absolute. */
export interface HostTypesSettings {
  output: string;
  /** Each is `name=Class`. */
  objects: string[];
  /** Each is `Class` or `name=Class`. */
  classes: string[];
  forms: string[];
  /** The host's files, among which its classes are looked for. */
  sources: string[];
  /** The declaration file for the target's bindings, if it has any. */
  bindings?: string;
  metatypes: string;
  moc: string;
  mocOptions: string[];
  uic: string;
}

function parseLines(text: string): HostTypesSettings {
  const list = parseSettingsLines(text);
  const [folder, binaryFolder] = ['folder', 'binaryFolder'].map((key) => resolve(list(key)[0]));
  // What the build generates may itself wait for these types.
  const isGenerated = (path: string): boolean =>
    /_(autogen|qtnode)[\\/]/.test(path) ||
    (!folder.startsWith(binaryFolder) && path.startsWith(binaryFolder + sep));
  return {
    output: list('output')[0],
    objects: list('objects'),
    classes: list('classes'),
    forms: list('forms'),
    sources: list('sources')
      .map((path) => resolve(folder, path))
      .filter((path) => !isGenerated(path)),
    bindings: list('bindings').at(0),
    metatypes: list('metatypes')[0],
    moc: list('moc')[0],
    mocOptions: [
      ...list('includes').map((path) => `-I${path}`),
      ...list('definitions').map((definition) => `-D${definition}`),
    ],
    uic: list('uic')[0],
  };
}

/** Reads what `qtnode_add_host_types` or `qtnode generate` has written. */
export function readSettings(path: string): HostTypesSettings {
  const text = readFileSync(path, 'utf8');
  return path.endsWith('.json') ? (JSON.parse(text) as HostTypesSettings) : parseLines(text);
}
