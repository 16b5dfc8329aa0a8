import { existsSync, readFileSync } from 'node:fs';

const osRelease = '/etc/os-release';

/** Whether this is Debian 12 or 13, whose package names the set-up knows. */
export function isSupportedDebian(): boolean {
  const text = existsSync(osRelease) ? readFileSync(osRelease, 'utf8') : '';
  return /^ID="?debian"?$/m.test(text) && /^VERSION_ID="?1[23]"?$/m.test(text);
}
