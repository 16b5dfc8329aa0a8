import { opendir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { TreeModel } from 'qtnode';
import { type Entry, readEntry } from './entry';
import { orderBy } from './order';

export interface Folder {
  readonly name: string;
  readonly path: string;
}

export const folderAt = (path: string, name = basename(path) || path): Folder => ({ name, path });

const foldersAmong = (path: string, entries: Iterable<Entry>): Folder[] =>
  [...entries]
    .filter(({ kind }) => kind === 'folder')
    .sort(orderBy('name', false))
    .map(({ name }) => folderAt(join(path, name)));

async function readFolders(path: string): Promise<Folder[]> {
  const entries: Entry[] = [];
  for await (const item of await opendir(path, { bufferSize: 200 })) {
    const entry = item.isFile() ? undefined : await readEntry(path, item.name);
    if (entry) entries.push(entry);
  }
  return foldersAmong(path, entries);
}

/** Reads each folder when it is first expanded. An unreadable one is a leaf; opening it says why. */
export function createFolderTree(): TreeModel<Folder> {
  return new TreeModel<Folder>([], { children: ({ path }) => readFolders(path).catch(() => []) });
}

/** Updates the children of `path`, wherever the tree has loaded them. Open branches stay open. */
export function updateFolders(
  tree: TreeModel<Folder>,
  path: string,
  entries: Map<string, Entry>,
): void {
  for (let i = 0; i < tree.length; i++) {
    if (!tree.isLoaded(i)) continue;
    const children = tree.childrenAt(i);
    if (tree.at(i).path !== path) updateFolders(children, path, entries);
    else children.assign(foldersAmong(path, entries.values()), (folder) => folder.path);
  }
}
