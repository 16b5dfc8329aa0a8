/**
 * Bundles a module's packages, and its copy of `qtnode`, apart from its own code. They are run once,
 * so their state lasts, and a class that extends one of theirs keeps its base.
 *
 * @module
 */
import { build, type Plugin } from 'esbuild';
import { externals } from '../bundle/externals';
import { type Bundle, bundleEntry, isInPackage } from '../bundle/module-bundle';
import { hostName, isRuntimeFile, runtimeModule } from '../bundle/runtime-module';
import { fileStamp } from '../model/file-stamp';
import type { Sources } from '../model/sources';

const namespace = 'qtnode-kept';

async function isEsModule(path: string): Promise<boolean> {
  const { metafile } = await build({
    entryPoints: [path],
    write: false,
    metafile: true,
    format: 'esm',
    logLevel: 'silent',
    tsconfigRaw: {},
  });
  return Object.values(metafile.inputs)[0].format === 'esm';
}

/** Stands in for a package's file, in its own format, since that decides what `default` means. */
async function standIn(path: string): Promise<string> {
  const exports = `${hostName}.kept(${JSON.stringify(path)})`;
  if (!(await isEsModule(path))) return `module.exports = ${exports};`;
  return `export * from ${JSON.stringify(`${namespace}:${path}`)}; export default ${exports}.default;`;
}

export class KeptPackages {
  /** It only grows, so that dropping an import changes nothing. */
  readonly #standIns = new Map<string, Promise<string>>([[runtimeModule, standIn(runtimeModule)]]);
  #last: { bundle: Bundle; state: string } | undefined;

  /** Keeps the packages out of a bundle, and notes which of their files it imports. */
  readonly plugin: Plugin = {
    name: namespace,
    setup: (bundler) => {
      bundler.onResolve({ filter: new RegExp(`^${namespace}:`) }, ({ path }) => ({
        namespace,
        path: path.slice(namespace.length + 1),
      }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `module.exports = ${hostName}.kept(${JSON.stringify(path)});`,
      }));
      bundler.onLoad({ filter: /\.[cm]?[jt]s$/, namespace: 'file' }, async ({ path }) => {
        if (!isInPackage(path) && !isRuntimeFile(path)) return undefined;
        if (!this.#standIns.has(path)) this.#standIns.set(path, standIn(path));
        return { contents: await this.#standIns.get(path), loader: 'js' };
      });
    },
  };

  /** Its module exports a function for each file, which runs that on its first call. */
  async bundle(sources: Sources, external: string[]): Promise<Bundle> {
    const paths = [...this.#standIns.keys()].filter(fileStamp).sort();
    const stateOf = ({ dependencies }: Bundle): string =>
      [...paths, ...dependencies.map(fileStamp)].join();
    if (this.#last && this.#last.state === stateOf(this.#last.bundle)) return this.#last.bundle;
    const loaders = paths
      .map((path) => JSON.stringify(path))
      .map((path) => `${path}: () => require(${path})`);
    const ownModule: Plugin = {
      name: 'qtnode',
      setup: (bundler) =>
        bundler.onResolve({ filter: /^qtnode$/ }, () => ({ path: runtimeModule })),
    };
    const contents = `${hostName}.define({ ${loaders.join(', ')} }, []);`;
    const { code, mapComment, ...rest } = await bundleEntry(sources, contents, [
      ownModule,
      externals(external),
    ]);
    const bundle = { ...rest, code: code + mapComment };
    this.#last = code ? { bundle, state: stateOf(bundle) } : undefined;
    return bundle;
  }
}
