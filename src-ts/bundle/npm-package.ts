import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

type Versions = Readonly<Record<string, string>>;

/** The fields of a package.json that qtnode reads. */
export interface PackageManifest {
  readonly name?: string;
  readonly version?: string;
  readonly license?: unknown;
  readonly type?: string;
  readonly main?: unknown;
  readonly exports?: unknown;
  readonly gypfile?: boolean;
  readonly napi?: unknown;
  readonly libc?: string | readonly string[];
  readonly dependencies?: Versions;
  readonly devDependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly peerDependencies?: Versions;
}

export interface InstalledPackage {
  /** What it is imported as, which for an alias is not the name in its manifest. */
  readonly name: string;
  /** The folder whose `node_modules` holds it, or a link to it. */
  readonly from: string;
  /** Its real folder. Two packages are the same if this is. */
  readonly folder: string;
  readonly manifest: PackageManifest;
}

export function isInPackage(path: string): boolean {
  return `${sep}${path}${sep}`.includes(`${sep}node_modules${sep}`);
}

export { packageNameOf } from '../../adapter/runtime/package-name';

/** The folder of the package that code in the folder `from` gets by this name. */
export function findPackage(name: string, from: string): string | undefined {
  const folder = join(from, 'node_modules', name);
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(from) === from ? undefined : findPackage(name, dirname(from));
}

/** A package.json that is not valid JSON. */
export class BrokenManifest extends Error {
  constructor(
    readonly file: string,
    reason: string,
  ) {
    super(`${file}: ${reason}`);
  }
}

export function readPackage(folder: string): PackageManifest {
  const file = join(folder, 'package.json');
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new BrokenManifest(file, (error as Error).message);
  }
}

/** The manifests in and above a folder, nearest first. A broken one is for esbuild to report. */
export function manifestsAbove(folder: string): PackageManifest[] {
  const above = dirname(folder) === folder ? [] : manifestsAbove(dirname(folder));
  try {
    return existsSync(join(folder, 'package.json'))
      ? [{ ...readPackage(folder) }, ...above]
      : above;
  } catch {
    return above;
  }
}

/** What a package may load at run time, whether it is installed or not. */
export function dependencyNames(manifest: PackageManifest): string[] {
  const { dependencies, optionalDependencies, peerDependencies } = manifest;
  const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
  // The runtime supplies qtnode itself.
  return names.filter((name) => name !== 'qtnode');
}

/** The package that code in the folder `start` gets by this name. */
export function installedPackage(name: string, start: string): InstalledPackage | undefined {
  const found = findPackage(name, start);
  if (!found) return undefined;
  const from = join(found, ...name.split('/').map(() => '..'), '..');
  return { name, from, folder: realpathSync(found), manifest: readPackage(found) };
}
