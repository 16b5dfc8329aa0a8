import { createRequire } from 'node:module';
import { join } from 'node:path';
import { replaceWorkerClass } from '../worker/worker-class';
import { compileCommonJs } from './commonjs';
import { surroundings } from './surroundings';

type Import = (specifier: string, options?: object) => Promise<Record<string, unknown>>;

const importers = new Map<string, Import>();

/** `import()` as the file has it. Node 18 refuses it in the start-up script, but not in a module. */
export function importFrom(filename: string): Import {
  // What an ES module imports does not pass through the hook in `require`.
  replaceWorkerClass();
  if (!importers.has(filename)) {
    const source = 'module.exports = (name, options) => import(name, options)';
    importers.set(filename, compileCommonJs(source, filename).exports as Import);
  }
  return importers.get(filename)!;
}

export const baseFile = (): string => join(surroundings.baseDirectory, '[qtnode].js');

/** `require` and `import()` as a file in the base directory has them. */
export const baseRequire = (): NodeJS.Require => createRequire(baseFile());
export const importFromBase: Import = (specifier) => importFrom(baseFile())(specifier);
