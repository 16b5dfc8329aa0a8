import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { OnResolveArgs, Plugin, PluginBuild } from 'esbuild';
import { resolveBindingsImports } from './bindings-imports';
import { commonJsTwin, isEsModuleFile, isNodeModule } from './node-loading';
import { findPackage, type InstalledPackage, installedPackage, packageNameOf } from './npm-package';
import { resolveResourceImports } from './resource-imports';
import { hostName } from './runtime-module';
import { defineAwaitedStub, defineStub, stubImport } from './stubs';

/** Packages through which others find their compiled part. */
const addonLoaders = ['bindings', 'node-gyp-build', 'prebuild-install', '@mapbox/node-pre-gyp'];

/** Which packages to leave out, besides those whose manifest shows an addon. */
export interface Exclusions {
  /** The names under EXTERNAL. */
  readonly listed: readonly string[];
  /** The real folders of others. */
  readonly folders: ReadonlySet<string>;
  /** The real folders of those that an ES module outside the bundle imports too. */
  readonly sharedWithEsModules: ReadonlySet<string>;
  /** Whether a file may wait for an ES module, which it may not if `require` leads to it. */
  mayAwait(importer: string): boolean;
}

/** A package that is loaded at run time. One under EXTERNAL need not be installed. */
export type Needed = Pick<InstalledPackage, 'name' | 'from'> & Partial<InstalledPackage>;

export interface LeftOut {
  leftOut: Needed[];
  /** The files that wait for one of those. */
  awaiting: string[];
}

function hasAddon({ folder, manifest }: InstalledPackage): boolean {
  return (
    Boolean(manifest.gypfile ?? manifest.napi) ||
    String(manifest.main).endsWith('.node') ||
    existsSync(join(folder, 'binding.gyp')) ||
    addonLoaders.some((loader) => manifest.dependencies?.[loader])
  );
}

/** Reads each package once, however many files import it. */
class PackageFinder {
  readonly #read = new Map<string, { found: InstalledPackage; isNative: boolean }>();

  find(name: string, from: string): { found?: InstalledPackage; isNative?: boolean } {
    const link = findPackage(name, from);
    if (!link) return {};
    if (!this.#read.has(link)) {
      const found = installedPackage(name, from)!;
      this.#read.set(link, { found, isNative: hasAddon(found) });
    }
    return this.#read.get(link)!;
  }
}

/** What the adapter's `PackageHost` takes to find something in a package. */
export function locatorOf(specifier: string, { from, manifest }: Needed): string[] {
  return [specifier, from, String(manifest?.version ?? '')];
}

/** Whether `import` would get an ES module. */
async function importsEsModule(build: PluginBuild, args: OnResolveArgs): Promise<boolean> {
  const { resolveDir, kind } = args;
  const { path } = await build.resolve(args.path, { resolveDir, kind, pluginData: 'as usual' });
  return isEsModuleFile(path);
}

/**
 * Leaves out Qt's resources, bindings, Node's own modules and some packages, and puts the last into
 * `report`. Each import becomes a call, since the bundle is a function and can hold no import
 * statement.
 */
export function externals(exclusions: Exclusions, report: LeftOut): Plugin {
  return {
    name: 'externals',
    setup(build) {
      resolveResourceImports(build);
      resolveBindingsImports(build);
      const builtIn = defineStub(build, 'node', (name) => `module.exports = require(${name});`);
      const required = defineStub(
        build,
        'required',
        (locator) => `module.exports = ${hostName}.external(...${locator});`,
      );
      // An importer that esbuild takes for Node's would get all of the exports as the default.
      const twin = defineStub(
        build,
        'twin',
        (locator) => `
          export * from ${stubImport('required', locator)};
          const all = require(${stubImport('required', locator)});
          export default all?.__esModule && 'default' in all ? all.default : all;`,
      );
      const awaited = defineAwaitedStub(
        build,
        'package',
        (locator) => `box.namespace = await ${hostName}.importExternal(...${locator});`,
      );
      // A module with a `then` hands the promise of `import()` over to Node's.
      const promised = defineStub(
        build,
        'promised',
        (locator) =>
          `export const then = (...to) => ${hostName}.importExternal(...${locator}).then(...to);`,
      );

      const packages = new PackageFinder();
      build.onResolve({ filter: /^[^./]/ }, async (args) => {
        const { path, kind, resolveDir } = args;
        if (args.pluginData === 'as usual') return undefined;
        if (isNodeModule(path))
          return kind === 'import-statement'
            ? builtIn(JSON.stringify(path))
            : { path, external: true };

        const name = packageNameOf(path);
        const { found, isNative } = packages.find(name, resolveDir);
        const isListed = exclusions.listed.includes(name) || exclusions.listed.includes(path);
        const needsFiles =
          found && (exclusions.folders.has(found.folder) || isNative || path.endsWith('.node'));
        if (!isListed && !needsFiles) return undefined;

        const needed = found ?? { name, from: resolveDir };
        report.leftOut.push(needed);
        const locator = locatorOf(path, needed);
        const key = JSON.stringify(locator);
        if (kind === 'require-call' || /\.(json|node)$/.test(path)) return required(key);
        const mayAwait = exclusions.mayAwait(args.importer);
        const isEsModule = found !== undefined && (await importsEsModule(build, args));
        // `require` needs no top-level `await`, which keeps a module from loading inside a callback.
        const hasTwin =
          isEsModule &&
          !(mayAwait && exclusions.sharedWithEsModules.has(found.folder)) &&
          commonJsTwin(path, resolveDir) !== undefined;
        if (kind === 'dynamic-import') return promised(JSON.stringify([...locator, hasTwin]));
        if (hasTwin) return twin(key);
        if (!isEsModule || !mayAwait) return required(key);
        report.awaiting.push(args.importer);
        return awaited(key);
      });
    },
  };
}
