import { dirname, resolve, sep } from 'node:path';

/** The file that `import ... from 'qtnode'` leads to, whatever the project has installed. */
export const runtimeModule = resolve(__dirname, '../../adapter/qtnode.ts');

/** Whether a file is that one, or one of those that it re-exports. */
export function isRuntimeFile(path: string): boolean {
  return resolve(path).startsWith(dirname(runtimeModule) + sep);
}

/** The variable through which bundled code reaches the adapter's `BundleHost`. */
export const hostName = '__qtnode';
