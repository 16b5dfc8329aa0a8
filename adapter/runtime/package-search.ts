import { createRequire } from 'node:module';
import { dirname, join, sep } from 'node:path';
import { builtin } from './builtin';
import { otherVersionFolder } from './other-versions';
import { packageNameOf } from './package-name';

/** Something in a package, with the folder from which the build found that, and its version there. */
export type Locator = [specifier: string, builtFrom: string, version?: string];

/** A file from which Node's loader finds the package in this folder. */
export function importerOf(folder: string, name: string): string {
  return join(folder.slice(0, -name.length), '..', '[qtnode].js');
}

function firstHolding(name: string, folders: string[]): string | undefined {
  return folders.map((folder) => join(folder, name)).find(builtin('node:fs').existsSync);
}

function seenFrom(name: string, folder: string): string | undefined {
  return firstHolding(name, createRequire(join(folder, '[qtnode].js')).resolve.paths(name) ?? []);
}

function versionIn(folder: string): unknown {
  const { existsSync, readFileSync } = builtin('node:fs');
  const path = join(folder, 'package.json');
  return existsSync(path) && JSON.parse(readFileSync(path, 'utf8').trimStart()).version;
}

/** The folder of a package that the bundle `filename` needs at run time. */
export function findPackageFolder(filename: string, locator: Locator): string | undefined {
  const [specifier, builtFrom, version = ''] = locator;
  const name = packageNameOf(specifier);
  const base = dirname(filename);
  const { deployment } = (
    process as unknown as { _linkedBinding(name: 'qtnode_process'): { deployment: string } }
  )._linkedBinding('qtnode_process');
  if (deployment) {
    const programs = join(deployment, 'libexec');
    // Not the folders above, where the project's own copy would hide a missing one.
    const own = [otherVersionFolder(programs, name, version), programs, base];
    return firstHolding(
      name,
      own.map((folder) => join(folder, 'node_modules')),
    );
  }
  const [near, built] = [base, builtFrom].map((folder) => seenFrom(name, folder));
  // A package's dependency may be another version than the project's.
  const isNested = builtFrom.split(sep).includes('node_modules');
  return near && built && isNested && versionIn(near) !== version ? built : (near ?? built);
}
