// For `--require` in a user's unit tests: lets plain Node load TypeScript that imports `qtnode`.
require('./bootstrap.cjs');
require('../src-ts/setup/entry-point').compileEntryPoint();
process.setSourceMapsEnabled(true);
