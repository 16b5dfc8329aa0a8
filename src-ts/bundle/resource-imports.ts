import { dirname, join } from 'node:path';
import type { PluginBuild } from 'esbuild';
import { runtimeModule } from './runtime-module';
import { defineAwaitedStub, defineStub } from './stubs';

const api = JSON.stringify(join(dirname(runtimeModule), 'api', 'resources.ts'));

/** Turns an import of a Qt resource into code that loads it at run time. */
export function resolveResourceImports(build: PluginBuild): void {
  const required = defineStub(
    build,
    'required-resource',
    (name) => `module.exports = require(${api}).requireResource(${name});`,
  );
  const awaited = defineAwaitedStub(
    build,
    'resource',
    (name) => `import { resources } from ${api}; box.namespace = await resources.import(${name});`,
  );
  build.onResolve({ filter: /^(qrc)?:\// }, ({ path, kind }) => {
    // A top-level `await` keeps a module from loading inside a callback, so it is avoided if it can be.
    const canRequire = kind === 'require-call' || /\.(json|cjs)$/.test(path);
    return (canRequire ? required : awaited)(JSON.stringify(path));
  });
}
