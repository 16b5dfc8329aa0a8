import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const base = realpathSync(mkdtempSync(join(tmpdir(), 'qtnode-setup-')));
process.on('exit', () => rmSync(base, { recursive: true, force: true }));

/** Writes files, given by relative path, under `folder`. Those that start with #! can be run. */
export function writeFiles(folder: string, files: Record<string, string>): string {
  for (const [name, text] of Object.entries(files)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  return folder;
}

/** A new folder that lasts until the tests end. Its name has a space, to catch bad quoting. */
export function scratchFolder(files: Record<string, string> = {}): string {
  return writeFiles(mkdtempSync(join(base, 'a folder-')), files);
}
