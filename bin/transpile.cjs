// Turns a TypeScript file into CommonJS.

/** @type {(source: string, filename: string) => string} */
module.exports = (source, filename) =>
  require('esbuild').transformSync(source, {
    loader: 'ts',
    format: 'cjs',
    target: 'node20',
    // As an ES module is, and so as the same file is in a bundle.
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
    sourcefile: filename,
    sourcemap: 'inline',
  }).code;
