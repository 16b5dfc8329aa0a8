import { realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { otherVersionFolder } from '../../adapter/runtime/other-versions';
import { dependencyNames, findPackage, readPackage } from '../bundle/npm-package';
import { Failure } from '../setup/report';
import { layout } from './layout';
import type { Stage } from './stage';

/** The real folders of the packages that the one in `folder` can load, by name. */
function dependenciesOf(folder: string): Map<string, string> {
  const manifest = readPackage(folder);
  const { dependencies = {}, optionalDependencies = {} } = manifest;
  const found = new Map<string, string>();
  for (const name of dependencyNames(manifest)) {
    const path = findPackage(name, folder);
    if (!path && name in dependencies && !(name in optionalDependencies))
      throw new Failure(`${folder} needs the package ${name}, which is not installed.`);
    // npm often installs an addon's variants for both C libraries.
    if (path && ![readPackage(path).libc].flat().every((libc) => libc === 'musl'))
      found.set(name, realpathSync(path));
  }
  return found;
}

/**
 * Copies packages, given by name and folder, with all that they depend on. Returns the originals'
 * folders. Each goes to the top unless another version is in the way, as with npm.
 */
export function addPackages(stage: Stage, packages: [name: string, folder: string][]): string[] {
  const placed = new Map<string, string>();
  for (const [name, folder] of packages) {
    const real = realpathSync(folder);
    const top = join(layout.packages, name);
    const apart = otherVersionFolder(layout.programs, name, readPackage(real).version ?? '');
    const place = (placed.get(top) ?? real) === real ? top : join(apart, 'node_modules', name);
    const other = placed.get(place) ?? real;
    if (other !== real)
      throw new Failure(`The modules use two copies of ${name}: ${other} and ${real}. Keep one.`);
    placed.set(place, real);
  }
  const seenFrom = (place: string, name: string): string | undefined =>
    placed.get(join(place, 'node_modules', name)) ??
    (place === layout.programs ? undefined : seenFrom(dirname(place), name));

  const copies = new Map<string, string>();
  // The loop also reaches those that it adds.
  for (const [place, folder] of placed) {
    // A second copy would have a state of its own.
    if (copies.has(folder)) {
      stage.link(place, copies.get(folder)!);
      continue;
    }
    copies.set(folder, place);
    stage.copy(
      folder,
      place,
      (path) => path !== join(folder, 'node_modules') && basename(path) !== '.git',
    );
    for (const [name, dependency] of dependenciesOf(folder)) {
      const seen = seenFrom(place, name);
      if (seen !== dependency)
        placed.set(join(seen ? place : layout.programs, 'node_modules', name), dependency);
    }
  }
  return [...copies.keys()];
}
