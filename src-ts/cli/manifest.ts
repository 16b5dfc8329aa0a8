import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';

interface Manifest {
  version: string;
  dependencies: Record<string, string>;
  devDependencies: Record<string, string>;
}

interface InstallRecord {
  packages?: Record<string, { resolved?: string } | undefined>;
}

/** qtnode's own package.json. */
export const manifest = JSON.parse(
  readFileSync(join(packageRoot, 'package.json'), 'utf8'),
) as Manifest;

/** How a project asks npm for the qtnode in `root`: by version only if a registry supplied it. */
export function specifierOf(root: string): string {
  const record = join(root, '..', '.package-lock.json');
  const { packages } = (
    existsSync(record) ? JSON.parse(readFileSync(record, 'utf8')) : {}
  ) as InstallRecord;
  const entry = packages?.['node_modules/qtnode'];
  // npm may be told to leave out a registry's addresses, but never those of other sources.
  const isPublished = entry && (!entry.resolved || /^https?:.*\/-\/qtnode-/.test(entry.resolved));
  return isPublished ? manifest.version : `file:${root}`;
}
