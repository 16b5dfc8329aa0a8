import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function removeAbandoned(parent: string, prefix: string): void {
  for (const name of readdirSync(parent).filter((name) => name.startsWith(prefix))) {
    const pid = Number(name.slice(prefix.length));
    if (pid === process.pid || !isRunning(pid)) {
      rmSync(join(parent, name), { recursive: true, force: true });
    }
  }
}

/**
 * Makes or replaces `target` with what `fill` writes into `folder`. However the process ends,
 * `target` is never half filled. `scratch` is for files that are not to be kept.
 */
export function fillAtomically(
  target: string,
  fill: (folder: string, scratch: string) => void,
): void {
  const parent = dirname(target);
  const prefix = `.${basename(target)}.partial-`;
  mkdirSync(parent, { recursive: true });
  removeAbandoned(parent, prefix);

  const replaces = existsSync(target);
  const work = join(parent, prefix + process.pid);
  const [folder, scratch] = [join(work, 'new'), join(work, 'scratch')];
  try {
    for (const path of [folder, scratch]) mkdirSync(path, { recursive: true });
    fill(folder, scratch);
    if (replaces) renameSync(target, join(work, 'old'));
    try {
      renameSync(folder, target);
    } catch (error) {
      // Another set-up finished first. Its copy is as good, and may be in use already.
      if ((error as NodeJS.ErrnoException).code !== 'ENOTEMPTY') throw error;
    }
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}
