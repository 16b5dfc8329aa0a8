import { join } from 'node:path';

/** The folder from which a deployment has a package whose name another version has taken. */
export function otherVersionFolder(programs: string, name: string, version: string): string {
  return join(programs, 'node_modules', '.versions', encodeURIComponent(`${name}@${version}`));
}
