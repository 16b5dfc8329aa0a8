import { lstat, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { sortKey } from './order';

/** A row of the table. Each field is a role in QML. */
export interface Entry {
  readonly name: string;
  readonly sortKey: string;
  readonly kind: 'folder' | 'file' | 'broken' | 'unreadable';
  readonly size: number;
  readonly modified: number;
}

/** Follows links. Gives undefined for a file that has vanished, and never rejects. */
export async function readEntry(folder: string, name: string): Promise<Entry | undefined> {
  const path = join(folder, name);
  const entry = (kind: Entry['kind'], size = 0, modified = 0): Entry =>
    Object.freeze({ name, sortKey: sortKey(name), kind, size, modified });
  try {
    const stats = await stat(path);
    return stats.isDirectory()
      ? entry('folder', 0, stats.mtimeMs)
      : entry('file', stats.size, stats.mtimeMs);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EACCES') return entry('unreadable');
    return lstat(path).then(
      (stats) => (stats.isSymbolicLink() ? entry('broken', 0, stats.mtimeMs) : undefined),
      () => undefined,
    );
  }
}
