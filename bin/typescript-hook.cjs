// Lets `require` load TypeScript, so the tools run from source with no build step or install script.
const { readFileSync } = require('node:fs');
const { transformSync } = require('esbuild');

require.extensions['.ts'] = (module, filename) => {
  const { code } = transformSync(readFileSync(filename, 'utf8'), {
    loader: 'ts',
    format: 'cjs',
    target: 'node20',
    sourcefile: filename,
    sourcemap: 'inline',
  });
  /** @type {{ _compile(code: string, filename: string): void }} */ (
    /** @type {unknown} */ (module)
  )._compile(code, filename);
};
