/**
 * Modules in Qt's resource system.
 *
 * @module
 */
import { join, posix } from 'node:path';
import vm from 'node:vm';
import { replaceWorkerClass } from '../worker/worker-class';
import { baseRequire } from './base-module';
import { type CommonJsModule, createModule } from './commonjs';
import { surroundings } from './surroundings';

const commonJsModules = new Map<string, CommonJsModule>();

/** The resource's path, as `/folder/file.js`, if the specifier names one. */
export function resourcePath(specifier: string, importer?: string): string | undefined {
  if (importer && /^\.\.?\//.test(specifier)) return posix.join(posix.dirname(importer), specifier);
  const path = /^(?:qrc)?:(\/.*)/s.exec(specifier)?.[1];
  return path && posix.normalize(path);
}

/** Resources have no package.json, so a `.js` file is an ES module if it cannot be anything else. */
export function isEsModule(path: string): boolean {
  if (!path.endsWith('.js')) return /\.(mjs|m?ts)$/.test(path);
  try {
    vm.compileFunction(surroundings.readResource(path));
    return false;
  } catch (error) {
    return error instanceof SyntaxError;
  }
}

function parseJson(source: string, path: string): unknown {
  try {
    return JSON.parse(source);
  } catch (error) {
    throw new SyntaxError(`qrc:${path}: ${(error as Error).message}`, { cause: error });
  }
}

export function requireResource(path: string): unknown {
  const loaded = commonJsModules.get(path);
  if (loaded) return loaded.exports;
  const source = surroundings.readResource(path);
  // The module may use `import()`, which does not pass through the hook in `require`.
  replaceWorkerClass();
  const module = createModule(join(surroundings.baseDirectory, `qrc:${path}`));
  module.require = (specifier) => {
    const other = resourcePath(specifier, path);
    return other ? requireResource(other) : baseRequire()(specifier);
  };
  commonJsModules.set(path, module);
  try {
    if (path.endsWith('.json')) module.exports = parseJson(source, path);
    else module._compile(source, module.filename);
  } catch (error) {
    commonJsModules.delete(path);
    throw error;
  }
  return module.exports;
}
