import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  type AppFiles,
  describeAppFiles,
  findAppFiles,
  findWidgetsAppFiles,
  textOf,
} from '../app-files/find';
import type { Manifest } from './manifest';

export interface AppChanges {
  /** Whether CMake would now find other files, of those that the code needs. */
  haveChanged: boolean;
  /** Where further files would be found. */
  folders: string[];
  /** Resources that nothing asks for. The program itself may be writing them. */
  spare: string[];
}

/** Tells whether the app's code names a resource, or its folder. */
function namedBy(root: string, { code }: AppFiles): (path: string) => boolean {
  const text = code
    .map((path) => textOf(join(root, path)).replace(/\bsaveToFile\(.*/g, ''))
    .join('\n');
  return (path) => {
    const { base, dir } = posix.parse(path);
    const folders = dir === '' ? [] : dir.split('/');
    return (
      base === 'qmldir' || text.includes(base) || folders.some((name) => text.includes(`${name}/`))
    );
  };
}

/** Compares an app's folder with what the build has found there. */
export function lookAtApp({ folder, listing, isWidgets }: Manifest['apps'][number]): AppChanges {
  const found = isWidgets ? findWidgetsAppFiles(folder) : findAppFiles(folder);
  const isNamed = namedBy(folder, found);
  const known = (existsSync(listing) ? readFileSync(listing, 'utf8') : '').split(/\r?\n/);
  const isSpare = (path: string): boolean => !isNamed(path) && !known.includes(`listed:${path}`);
  const needed = (lines: string[]): string =>
    lines
      .filter((line) => {
        const [, kind, path] = /^(\w+):(.*)/.exec(line) ?? [];
        return kind === 'qml' || kind === 'singleton' || (kind === 'resource' && !isSpare(path));
      })
      .join('\n');
  const built = known.flatMap((line) => /^resource:(.*)/.exec(line)?.[1] ?? []);
  const isGone = (path: string): boolean => !found.resources.includes(path);
  return {
    // A build would stop at a file that has gone.
    haveChanged:
      built.some(isGone) || needed(known) !== needed(describeAppFiles(found).split('\n')),
    folders: found.folders.map((inner) => join(folder, inner)),
    spare: built.filter(isSpare).map((path) => join(folder, path)),
  };
}
