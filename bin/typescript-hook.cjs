// Lets `require` load TypeScript, so the tools run from source with no build step or install script.
const fs = require('node:fs');
const transpile = require('./transpile.cjs');

/** @type {(module: NodeJS.Module, filename: string) => void} */
const load = (module, filename) => {
  const code = transpile(fs.readFileSync(filename, 'utf8'), filename);
  /** @type {{ _compile(code: string, filename: string): void }} */ (
    /** @type {unknown} */ (module)
  )._compile(code, filename);
};

require.extensions['.ts'] = load;
