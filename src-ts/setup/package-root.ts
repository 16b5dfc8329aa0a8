import { resolve } from 'node:path';

/** The folder that holds qtnode's package.json. */
export const packageRoot = resolve(__dirname, '..', '..');
