import Module, { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { importFrom } from './base-module';
import { builtin } from './builtin';
import { packageNameOf } from './package-name';
import { findPackageFolder, importerOf, type Locator } from './package-search';

type Import = (specifier: unknown, options?: object) => Promise<unknown>;

/** What a bundled file of a package would have if Node had loaded it. */
export interface FilePlace {
  readonly dirname: string;
  readonly filename: string;
  readonly meta: { url: string; filename: string; dirname: string; resolve(name: string): string };
  readonly require: NodeJS.Require;
  readonly import: Import;
}

/** What a bundle calls to reach installed packages. `src-ts/bundle/` writes those calls. */
export interface PackageHost {
  external(...locator: Locator): unknown;
  /** `hasTwin` says that the bundle's static imports would take the package's CommonJS build. */
  importExternal(...args: [...Required<Locator>, hasTwin?: boolean]): Promise<unknown>;
  /** Stands in for an `import()` of a computed name. */
  import: Import;
  placeOf(...locator: Locator): FilePlace;
}

/** Every `require` and `require.resolve` ends up in this function. */
interface Resolver {
  _resolveFilename(name: string, parent?: { filename?: string }, ...rest: unknown[]): string;
}

/** By a bundle's file name, what gives the importer for each package that it names. */
const importers = new Map<string, (specifier: string) => string | undefined>();

/** Packages such as pino resolve a name from their caller's file, which is the bundle's. */
function hookResolver(): void {
  const resolver = Module as unknown as Resolver;
  const resolve = resolver._resolveFilename;
  resolver._resolveFilename = function (name, parent, ...rest) {
    const hasPaths = (rest[1] as { paths?: unknown } | undefined)?.paths !== undefined;
    const importer = hasPaths ? undefined : importers.get(parent?.filename ?? '')?.(name);
    if (importer) return createRequire(importer).resolve(name);
    return resolve.call(this, name, parent, ...rest);
  };
}

function placeAt(filename: string): FilePlace {
  const require = createRequire(filename);
  const url = pathToFileURL(filename).href;
  const paths = { filename, dirname: dirname(filename) };
  const resolve = (name: string): string => {
    if (/^(\.{0,2}\/|[a-z]+:)/.test(name)) return new URL(name, url).href;
    const found = require.resolve(name);
    return found === name ? `node:${name}` : pathToFileURL(found).href;
  };
  return {
    ...paths,
    meta: { ...paths, url, resolve },
    require,
    import: async (name, options) => importFrom(filename)(`${name}`, options),
  };
}

/** What `import()` would give for a package's ES module, made from its CommonJS build. */
function asNamespace(exports: Record<string, unknown>): object {
  const isConverted = exports?.__esModule && 'default' in exports;
  return { ...exports, default: isConverted ? exports.default : exports };
}

/** `named` are the packages that the bundle `filename` may load by a computed name. */
export function packageHost(filename: string, named: Locator[]): PackageHost {
  const base = dirname(filename);
  const places = new Map<string, FilePlace>();
  /** What the bundle has required, by specifier and the folder that it was built from. */
  const required = new Map<string, unknown>();

  const importerFor = (locator: Locator): string | undefined => {
    const folder = findPackageFolder(filename, locator);
    return folder && importerOf(folder, packageNameOf(locator[0]));
  };
  // Node's own message would not say why a program that is one file needs a package beside it.
  const missing = (specifier: string, code: string): never => {
    const message =
      `Cannot find the package '${specifier}', which was left out of the bundle (it is EXTERNAL, ` +
      `or needs files of its own). Install it in a node_modules folder in ${base}`;
    throw Object.assign(new Error(message), { code });
  };
  const importerOfNamed = (specifier: string): string | undefined => {
    const locator = named.find(([name]) => name === packageNameOf(specifier));
    return locator && importerFor(locator);
  };
  if (named.length > 0) {
    if (importers.size === 0) hookResolver();
    importers.set(filename, importerOfNamed);
  }

  return {
    external(...locator) {
      const [specifier, builtFrom] = locator;
      const importer = importerFor(locator) ?? missing(specifier, 'MODULE_NOT_FOUND');
      const exports: unknown = createRequire(importer)(specifier);
      required.set(`${specifier} ${builtFrom}`, exports);
      return exports;
    },
    async importExternal(specifier, builtFrom, version, hasTwin) {
      const key = `${specifier} ${builtFrom}`;
      // The other build would be a second copy, with a state of its own.
      if (hasTwin && required.has(key)) return asNamespace(required.get(key) as never);
      const importer = importerFor([specifier, builtFrom, version]);
      return importFrom(importer ?? missing(specifier, 'ERR_MODULE_NOT_FOUND'))(specifier);
    },
    import: async (name, options) =>
      importFrom(importerOfNamed(`${name}`) ?? filename)(`${name}`, options),
    placeOf(...locator) {
      const key = locator.join(' ');
      if (!places.has(key)) {
        const name = packageNameOf(locator[0]);
        const found = findPackageFolder(filename, locator);
        // The package's code is in the bundle, and may never open a file.
        const folder = found
          ? builtin('node:fs').realpathSync(found)
          : join(base, 'node_modules', name);
        places.set(key, placeAt(join(folder, locator[0].slice(name.length))));
      }
      return places.get(key)!;
    },
  };
}
