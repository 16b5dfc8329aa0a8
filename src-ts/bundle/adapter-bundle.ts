import { dirname, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { runtimeModule } from './runtime-module';

/** The script that the embedded Node starts with. */
export function bundleAdapter(): { code: string; dependencies: string[] } {
  const folder = dirname(runtimeModule);
  const { outputFiles, metafile } = buildSync({
    entryPoints: [join(folder, 'main.ts')],
    absWorkingDir: folder,
    write: false,
    bundle: true,
    platform: 'node',
    target: 'node18',
    format: 'iife',
    metafile: true,
    tsconfigRaw: {},
    // The `require` that Node gives an embedder does not know the `node:` prefix.
    banner: { js: `'use strict'; require = require('module').createRequire(process.execPath);` },
    footer: { js: '//# sourceURL=qtnode:adapter' },
  });
  const dependencies = Object.keys(metafile.inputs).map((name) => resolve(folder, name));
  return { code: outputFiles[0].text, dependencies };
}

/** What strips the types from scripts at run time. It is kept apart, so that no start pays for it. */
export function bundleSucrase(): string {
  const { outputFiles } = buildSync({
    stdin: { contents: "export { transform } from 'sucrase'", resolveDir: __dirname },
    write: false,
    bundle: true,
    minify: true,
    platform: 'node',
    target: 'node18',
  });
  return outputFiles[0].text;
}
