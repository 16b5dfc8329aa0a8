// Lets `require` load TypeScript, so the tools run from source with no build step or install script.
const fs = require('node:fs');
const esbuild = require('esbuild');

/** @type {(module: NodeJS.Module, filename: string) => void} */
const load = (module, filename) => {
  const { code } = esbuild.transformSync(fs.readFileSync(filename, 'utf8'), {
    loader: 'ts',
    format: 'cjs',
    target: 'node20',
    // As an ES module is, and so as the same file is in a bundle.
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    sourcefile: filename,
    sourcemap: 'inline',
  });
  /** @type {{ _compile(code: string, filename: string): void }} */ (
    /** @type {unknown} */ (module)
  )._compile(code, filename);
};

require.extensions['.ts'] = load;
