/**
 * Tells what Node's own loader makes of a file. It accepts less than a bundler does, and the oldest
 * libnode cannot `require` an ES module.
 *
 * @module
 */
import { createRequire, isBuiltin } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import {
  type InstalledPackage,
  installedPackage,
  manifestsAbove,
  packageNameOf,
} from './npm-package';

/** One file's import of another, as the bundler has resolved it. */
export interface Import {
  importer: string;
  specifier: string;
  kind: string;
  target: string;
}

export interface Input {
  isEsModule: boolean;
  imports: Import[];
}

/** The generator's Node may lack a module that libnode has. */
export function isNodeModule(specifier: string): boolean {
  return specifier.startsWith('node:') || isBuiltin(specifier);
}

export function isEsModuleFile(path: string): boolean {
  if (!path.endsWith('.js')) return path.endsWith('.mjs');
  return manifestsAbove(dirname(path))[0]?.type === 'module';
}

/** The file that `require` loads in the folder `from`, unless it can load none. */
export function requiredFile(specifier: string, from: string): string | undefined {
  try {
    const path = createRequire(join(from, 'importer.js')).resolve(specifier);
    return isEsModuleFile(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

/** Whether a package, or one that it depends on, is only an ES module. */
export function needsEsModules(root: InstalledPackage): boolean {
  const all = new Map([[root.folder, root]]);
  // The loop also reaches those that it adds.
  for (const { name, from, folder, manifest } of all.values()) {
    if (manifest.type === 'module' && !requiredFile(name, from)) return true;
    for (const dependency of Object.keys(manifest.dependencies ?? {})) {
      const found = installedPackage(dependency, folder);
      if (found && !all.has(found.folder)) all.set(found.folder, found);
    }
  }
  return false;
}

/** The CommonJS build that can stand in for a package's ES module, if it has one. */
export function commonJsTwin(specifier: string, from: string): string | undefined {
  const owner = installedPackage(packageNameOf(specifier), from);
  return owner && !needsEsModules(owner) ? requiredFile(specifier, from) : undefined;
}

/** An ES module must name its file in full, unless a manifest does. */
function isFullySpecified({ importer, specifier, target }: Import): boolean {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier) === target;
  const name = packageNameOf(specifier);
  if (specifier.startsWith('#') || specifier === name) return true;
  const hasExports = installedPackage(name, dirname(importer))?.manifest.exports !== undefined;
  return hasExports || target.endsWith(specifier.slice(name.length).replaceAll('/', sep));
}

/** The file that Node would load for an import. `mayRequire` says that either loader will do. */
function fileFor(edge: Import, mayRequire: boolean): string | undefined {
  const { specifier, target, kind } = edge;
  const from = dirname(edge.importer);
  const isEsModule = isEsModuleFile(target);
  // Bundlers follow the condition `module`, and only a recent Node follows `module-sync`.
  const required = (): string | undefined =>
    (specifier.startsWith('.') ? undefined : requiredFile(specifier, from)) ??
    (isEsModule ? undefined : target);
  if (kind === 'require-call' || (mayRequire && !isEsModule)) return required();
  const twin = mayRequire ? commonJsTwin(specifier, from) : undefined;
  if (twin || !isFullySpecified(edge) || target.endsWith('.json')) return twin;
  return isEsModule ? target : required();
}

/** Whether Node could load the targets of these imports, with all that those need to start. */
export function canNodeLoad(entries: Import[], inputs: Map<string, Input>): boolean {
  const files = new Set(entries.map((entry) => fileFor(entry, true)));
  // The loop also reaches those that it adds.
  for (const file of files) {
    if (!file || !/\.([cm]?js|json|node)$/.test(file)) return false;
    const { isEsModule = false, imports = [] } = inputs.get(file) ?? {};
    if (isEsModule && !isEsModuleFile(file)) return false;
    for (const edge of imports) if (edge.kind !== 'dynamic-import') files.add(fileFor(edge, false));
  }
  return true;
}
