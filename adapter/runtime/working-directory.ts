/**
 * Keeps `process.cwd` true. Node's asks the system only after its own `chdir`, and so misses the
 * host's.
 *
 * @module
 */
import { builtin } from './builtin';

type Cwd = () => string;

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** Tells the folder from others even after it has been removed. */
function currentFolder(): string | undefined {
  const stats = attempt(() => builtin('node:fs').statSync('.', { bigint: true }));
  return stats && `${stats.dev} ${stats.ino}`;
}

/** In Node, a folder that has been removed keeps the name that it was known by. */
function outlivingRemoval(ask: Cwd): Cwd {
  let path: string | undefined;
  let folder: string | undefined;
  return function cwd() {
    const before = path;
    try {
      path = ask();
    } catch (error) {
      if (!folder || folder !== currentFolder()) throw error;
    }
    if (path !== before) folder = currentFolder();
    return path!;
  };
}

export function followWorkingDirectory(ask: Cwd): void {
  const own = outlivingRemoval(ask);
  let current = own;
  let announced: string | undefined;

  /**
   * graceful-fs, which many packages load, puts a cache of its own in front. Any call of `chdir`
   * empties that, even one that fails.
   */
  function announceMove(): void {
    const path = attempt(ask);
    if (path === announced) return;
    announced = path;
    attempt(() => process.chdir(''));
  }

  Object.defineProperty(process, 'cwd', {
    get() {
      if (current !== own) announceMove();
      return current;
    },
    set: (replacement: Cwd) => void (current = replacement),
    configurable: true,
    enumerable: true,
  });
}
