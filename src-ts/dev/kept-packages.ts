/**
 * Bundles a module's packages, and its copy of `qtnode`, apart from its own code. They are run once,
 * so their state lasts, and a class that extends one of theirs keeps its base.
 *
 * @module
 */
import { build, type Plugin } from 'esbuild';
import { analysedSources } from '../bundle/analysed-sources';
import { type Bundle, EntryBundler } from '../bundle/entry-bundler';
import { planModule } from '../bundle/module-bundle';
import { specifierLiterals } from '../bundle/named-packages';
import { isInPackage } from '../bundle/npm-package';
import type { PackagePlan } from '../bundle/package-plan';
import { hostName, isRuntimeFile, runtimeModule } from '../bundle/runtime-module';
import { fileStamp } from '../model/file-stamp';
import type { Sources } from '../model/sources';

const namespace = 'qtnode-kept';

async function isEsModule(path: string): Promise<boolean> {
  const { metafile } = await build({
    entryPoints: [path],
    write: false,
    metafile: true,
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
  #last: { bundle: Bundle; state: string; plan: PackagePlan } | undefined;
  #planned: { plan: PackagePlan; inputs: string[]; state: string } | undefined;

  /** Keeps the packages out of a bundle, and notes which of their files it imports. */
  readonly plugin: Plugin = {
    name: namespace,
    setup: (bundler) => {
      bundler.onResolve({ filter: new RegExp(`^${namespace}:`) }, ({ path }) => ({
        namespace,
        // Quoted, since esbuild would take the format of a `.mjs` file from its name.
        path: JSON.stringify(path.slice(namespace.length + 1)),
      }));
      bundler.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: `module.exports = ${hostName}.kept(${path});`,
      }));
      bundler.onLoad({ filter: /\.[cm]?[jt]s$/, namespace: 'file' }, async ({ path }) => {
        if (!isInPackage(path) && !isRuntimeFile(path)) return undefined;
        if (!this.#standIns.has(path)) this.#standIns.set(path, standIn(path));
        return { contents: await this.#standIns.get(path), loader: 'js' };
      });
    },
  };

  /** Planning bundles every package, so it is repeated only if an edit may have named another. */
  async plan(sources: Sources, external: string[]): Promise<PackagePlan> {
    const names = [...sources.files.values()].flatMap(({ text }) => specifierLiterals(text));
    const stateOf = (inputs: string[]): string =>
      [...new Set(names.map(String)), ...inputs.map(fileStamp)].join();
    if (this.#planned && this.#planned.state === stateOf(this.#planned.inputs))
      return this.#planned.plan;
    const { plan, inputs: all } = await planModule(sources, external);
    const inputs = all?.filter((path) => !sources.files.has(path));
    this.#planned = inputs && { plan, inputs, state: stateOf(inputs) };
    return plan;
  }

  /** Its module exports a function for each file, which runs that on its first call. */
  async bundle(sources: Sources, plan: PackagePlan): Promise<Bundle> {
    const paths = [...this.#standIns.keys()].filter(fileStamp).sort();
    const stateOf = ({ dependencies }: Bundle): string =>
      [...paths, ...dependencies.map(fileStamp)].join();
    if (this.#last && this.#last.plan === plan && this.#last.state === stateOf(this.#last.bundle))
      return this.#last.bundle;
    const loaders = paths
      .map((path) => JSON.stringify(path))
      .map((path) => `${path}: () => require(${path})`);
    const contents = `${hostName}.define({ ${loaders.join(', ')} }, []);`;
    const untouched = { ...sources, files: new Map(), barriers: undefined };
    const bundler = new EntryBundler(sources, plan, (sloppy) => [
      analysedSources(untouched, sloppy),
    ]);
    const attempt = await bundler.follow(contents);
    // These files are required, so none can wait. esbuild misses that behind `export * from`.
    if (attempt.result?.awaiting.length) {
      const message = 'a package waits for an ES module that is left out';
      return { code: '', dependencies: [], problems: [{ severity: 'error', message }] };
    }
    const { code, mapComment, ...rest } = bundler.finish(attempt);
    const bundle = { ...rest, code: code + mapComment };
    this.#last = code ? { bundle, plan, state: stateOf(bundle) } : undefined;
    return bundle;
  }
}
