import { statSync } from 'node:fs';

/** Text that changes whenever the file is written or replaced. Empty if there is no such file. */
export function fileStamp(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}
