import { dirname, join, sep } from 'node:path';
import { isSupportedDebian } from './debian-release';
import { downloadLibnode } from './libnode-download';
import { packageRoot } from './package-root';
import { Failure } from './report';
import { capture } from './run';

/** Asks the module that the build uses, so that set-up and build cannot disagree. */
function findLibnode(): { library: string; cache: string } {
  const module = join(packageRoot, 'cmake', 'FindLibNode.cmake');
  const { status, stdout, stderr } = capture(['cmake', '-P', module]);
  if (status !== 0) throw new Failure(stderr.split('Call Stack')[0].trim());
  const value = (name: string) => new RegExp(`^-- ${name}=(.*)$`, 'm').exec(stdout)?.[1] ?? '';
  return { library: value('library'), cache: value('cache') };
}

/** The cache leans on the system for libraries it had at the time, and those can be removed. */
function missingLibraries(library: string): string[] {
  const { stdout } = capture(['env', `LD_LIBRARY_PATH=${dirname(library)}`, 'ldd', library]);
  return [...stdout.matchAll(/(\S+) => not found/g)].map(([, name]) => name);
}

/** Makes sure that the build will find a libnode, and returns the library's path. */
export function ensureLibnode(): string {
  const { library, cache } = findLibnode();
  const isCached = library.startsWith(cache + sep);
  if (library && (!isCached || missingLibraries(library).length === 0)) return library;

  if (!isSupportedDebian()) {
    throw new Failure(
      'No usable libnode was found, and the set-up can fetch one only on Debian 12 and 13.\n' +
        "Install your system's package of it, with its headers (on Debian: libnode-dev), or build\n" +
        'Node with `./configure --shared` and set LibNode_ROOT to where you install it.',
    );
  }
  downloadLibnode(cache);

  const fetched = findLibnode().library;
  if (!fetched) throw new Failure(`The packages unpacked in ${cache} hold no usable libnode.`);
  const missing = missingLibraries(fetched);
  if (missing.length > 0)
    throw new Failure(`${fetched} cannot load without ${missing.join(', ')}.`);
  return fetched;
}
