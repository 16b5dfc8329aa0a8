/**
 * Turns an import of a Qt resource into code that loads it at run time. What it exports is unknown
 * here, and esbuild allows that only of CommonJS, which cannot await. So an ES module takes several
 * stubs: one awaits it into a box, one hands that over as CommonJS, and one imports both in order.
 *
 * @module
 */
import { dirname, join } from 'node:path';
import type { ImportKind, OnResolveResult, PluginBuild } from 'esbuild';
import { runtimeModule } from './runtime-module';

const folder = dirname(runtimeModule);
const api = JSON.stringify(join(folder, 'api', 'resources.ts'));

/** Each gets a function that gives the resource's name, after a prefix, as a string literal. */
const stubs = {
  require: (name) => `module.exports = require(${api}).requireResource(${name()});`,
  import: (name) => `
    import ${name('await ')};
    export * from ${name('exports ')};
    export { default } from ${name('exports ')};`,
  await: (name) => `
    import { resources } from ${api};
    import box from ${name('box ')};
    box.namespace = await resources.import(${name()});`,
  box: () => 'module.exports = {};',
  exports: (name) => `
    const { namespace } = require(${name('box ')});
    Object.defineProperty(exports, '__esModule', { value: true });
    for (const key of Object.keys(namespace))
      if (key !== '__esModule')
        Object.defineProperty(exports, key, { get: () => namespace[key], enumerable: true });`,
} satisfies Record<string, (name: (prefix?: string) => string) => string>;

type Stub = keyof typeof stubs;

/** A top-level `await` keeps a module from loading inside a callback, so it is avoided if it can be. */
function firstStub(path: string, kind: ImportKind): Stub {
  return kind === 'require-call' || /\.(json|cjs)$/.test(path) ? 'require' : 'import';
}

/** As with packages that are left out, `external:` marks an input that is no file. */
const namespaceOf = (stub: string): string => `external:${stub}`;

/** The name is quoted, since esbuild would take a stub's format from the resource's extension. */
function stubFor(name: string, stub: string): OnResolveResult {
  return { path: JSON.stringify(name), namespace: namespaceOf(stub) };
}

export function resolveResourceImports(build: PluginBuild): void {
  build.onResolve({ filter: /^(qrc)?:\// }, ({ path, kind }) =>
    stubFor(path, firstStub(path, kind)),
  );
  build.onResolve({ filter: /^(await|box|exports) (qrc)?:\// }, ({ path }) => {
    const [stub] = path.split(' ', 1);
    return stubFor(path.slice(stub.length + 1), stub);
  });
  for (const [stub, write] of Object.entries(stubs)) {
    build.onLoad({ filter: /./, namespace: namespaceOf(stub) }, ({ path }) => ({
      contents: write((prefix = '') => JSON.stringify(prefix + JSON.parse(path))),
      loader: 'js',
      resolveDir: folder,
    }));
  }
}
