import Module, { createRequire } from 'node:module';

export interface CommonJsModule {
  exports: unknown;
  filename: string;
  require(specifier: string): unknown;
  _compile(source: string, filename: string): void;
}

// Node keeps a source map only for as long as its module lives.
const compiled: CommonJsModule[] = [];

export function createModule(filename: string): CommonJsModule {
  const module = new Module(filename) as unknown as CommonJsModule;
  module.filename = filename;
  module.require = createRequire(filename);
  Object.assign(module, { paths: createRequire(filename).resolve.paths('package') });
  compiled.push(module);
  return module;
}

/** Runs text as if it were a CommonJS file at `filename`. */
export function compileCommonJs(source: string, filename: string): CommonJsModule {
  const module = createModule(filename);
  module._compile(source, filename);
  return module;
}
