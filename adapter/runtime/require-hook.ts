import Module, { isBuiltin } from 'node:module';
import { importBound, isBoundSpecifier } from '../host/bound-classes';
import * as api from '../qtnode';
import { replaceWorkerClass } from '../worker/worker-class';

/** Every `require` ends up in this function. */
interface Loader {
  _load(specifier: string, ...rest: unknown[]): unknown;
}

const isWorkerThreads = (specifier: string): boolean =>
  specifier === 'worker_threads' || specifier === 'node:worker_threads';

/**
 * Lets any CommonJS code require `qtnode`, and replaces `Worker` just before code could see it, so
 * that a program with no use for it does not load it.
 */
export function hookRequire(): void {
  const loader = Module as unknown as Loader;
  const load = loader._load;
  loader._load = function (specifier, ...rest) {
    if (specifier === 'qtnode') return api;
    if (isBoundSpecifier(specifier)) return importBound(specifier);
    // A file may go on to use `import()`, which does not pass through here.
    if (isWorkerThreads(specifier) || !isBuiltin(specifier)) replaceWorkerClass();
    return load.call(this, specifier, ...rest);
  };

  // Node 18 lacks it.
  const { getBuiltinModule } = process as Partial<NodeJS.Process>;
  if (!getBuiltinModule) return;
  process.getBuiltinModule = (specifier: string) => {
    if (isWorkerThreads(specifier)) replaceWorkerClass();
    return getBuiltinModule(specifier) as never;
  };
}
