import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/**
 * A project's files whose names match. Leaves out packages, builds and deployments, which hold
 * copies of Qt's own files.
 */
export function sourcesUnder(folder: string, names: RegExp, isRoot = true): string[] {
  const isForeign = ['CMakeCache.txt', 'libexec/qtnode-node'].some((mark) =>
    existsSync(join(folder, mark)),
  );
  if (isForeign && !isRoot) return [];
  let entries;
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return []; // It has just gone, or is someone else's.
  }
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return sourcesUnder(path, names, false);
    return names.test(entry.name) && existsSync(path) ? [path] : [];
  });
}
