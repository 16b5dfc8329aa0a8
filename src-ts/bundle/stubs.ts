/**
 * Defines modules that stand in a bundle for what it loads at run time.
 *
 * @module
 */
import { dirname } from 'node:path';
import type { OnResolveResult, PluginBuild } from 'esbuild';
import { runtimeModule } from './runtime-module';

/** Leads an import to the stub for a key. The key is JSON, and so has no extension to mislead esbuild. */
export type StubFor = (key: string) => OnResolveResult;

/** The specifier by which one stub imports another, as a string literal. */
export function stubImport(stub: string, key: string): string {
  return JSON.stringify(`external:${stub} ${key}`);
}

/** `external:` marks an input that is no file. */
export function defineStub(
  build: PluginBuild,
  stub: string,
  write: (key: string) => string,
): StubFor {
  const namespace = `external:${stub}`;
  build.onResolve({ filter: new RegExp(`^${namespace} `) }, ({ path }) => ({
    namespace,
    path: path.slice(namespace.length + 1),
  }));
  build.onLoad({ filter: /./, namespace }, ({ path }) => ({
    contents: write(path),
    loader: 'js',
    resolveDir: dirname(runtimeModule),
  }));
  return (path) => ({ namespace, path });
}

/**
 * For an ES module. What it exports is unknown here, and esbuild allows that only of CommonJS, which
 * cannot await. So it takes several stubs: one awaits it into a box, one hands that over as CommonJS,
 * and one imports both in order. `load` writes the code that sets `box.namespace`.
 */
export function defineAwaitedStub(
  build: PluginBuild,
  kind: string,
  load: (key: string) => string,
): StubFor {
  const part = (name: string, key: string): string => stubImport(`${kind}-${name}`, key);
  defineStub(build, `${kind}-box`, () => 'module.exports = {};');
  defineStub(build, `${kind}-await`, (key) => `import box from ${part('box', key)}; ${load(key)}`);
  defineStub(
    build,
    `${kind}-exports`,
    (key) => `
      const { namespace } = require(${part('box', key)});
      Object.defineProperty(exports, '__esModule', { value: true });
      for (const key of Object.keys(namespace))
        if (key !== '__esModule')
          Object.defineProperty(exports, key, { get: () => namespace[key], enumerable: true });`,
  );
  return defineStub(
    build,
    kind,
    (key) => `
      import ${part('await', key)};
      export * from ${part('exports', key)};
      export { default } from ${part('exports', key)};`,
  );
}
