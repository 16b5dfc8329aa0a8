import { createRequire } from 'node:module';
import { join } from 'node:path';
import { native } from '../bridge/native';
import { compileCommonJs } from './commonjs';

const filename = join(native.baseDirectory, '[qtnode].js');

/** `require` and `import()` as a file in the base directory has them. */
export const requireFromBase = createRequire(filename);
// Node 18 refuses import() in the start-up script, but not in a compiled module.
export const importFromBase = compileCommonJs('module.exports = (name) => import(name)', filename)
  .exports as (specifier: string) => Promise<Record<string, unknown>>;
