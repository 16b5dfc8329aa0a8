import { dirname, join } from 'node:path';
import type { PluginBuild } from 'esbuild';
import { runtimeModule } from './runtime-module';
import { defineStub } from './stubs';

const api = JSON.stringify(join(dirname(runtimeModule), 'api', 'bound-module.ts'));

/** Matches the import of a module that `qtnode_add_bindings` makes. */
export const bindingsSpecifier = /^qtnode\/[a-z0-9][a-z0-9_]*$/;

/**
 * Leads such an import to the runtime's module. It passes for CommonJS, whose exports esbuild reads
 * only where they are used, so no class is set up in vain.
 */
export function resolveBindingsImports(build: PluginBuild): void {
  const stub = defineStub(
    build,
    'bindings',
    (name) => `module.exports = require(${api}).boundModule(${name});`,
  );
  build.onResolve({ filter: bindingsSpecifier }, ({ path }) =>
    stub(JSON.stringify(path.slice('qtnode/'.length))),
  );
}
