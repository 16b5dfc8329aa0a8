import { resolve } from 'node:path';

/** The file that `import ... from 'qtnode'` leads to, whatever the project has installed. */
export const runtimeModule = resolve(__dirname, '../../adapter/qtnode.ts');

/** The variable through which bundled code reaches the adapter's `BundleHost`. */
export const hostName = '__qtnode';
