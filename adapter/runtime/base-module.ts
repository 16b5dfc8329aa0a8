import { createRequire } from 'node:module';
import { join } from 'node:path';
import { native } from '../bridge/native';
import { compileCommonJs } from './commonjs';

type Import = (specifier: string) => Promise<Record<string, unknown>>;

const importers = new Map<string, Import>();

/** `import()` as the file has it. Node 18 refuses it in the start-up script, but not in a module. */
export function importFrom(filename: string): Import {
  if (!importers.has(filename))
    importers.set(
      filename,
      compileCommonJs('module.exports = (name) => import(name)', filename).exports as Import,
    );
  return importers.get(filename)!;
}

const baseFile = join(native.baseDirectory, '[qtnode].js');

/** `require` and `import()` as a file in the base directory has them. */
export const requireFromBase = createRequire(baseFile);
export const importFromBase: Import = (specifier) => importFrom(baseFile)(specifier);
