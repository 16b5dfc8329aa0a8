/**
 * Modules in Qt's resource system.
 *
 * @module
 */
import { join, posix } from 'node:path';
import vm from 'node:vm';
import { callHost } from '../bridge/host';
import { native } from '../bridge/native';
import { stringCodec } from '../codecs/scalars';
import { Service } from '../wire';
import { importFromBase, requireFromBase } from './base-module';
import { type CommonJsModule, createModule } from './commonjs';

const commonJsModules = new Map<string, CommonJsModule>();
const esModules = new Map<string, vm.Module>();
let linking: Promise<unknown> = Promise.resolve();

/** The resource's path, as `/folder/file.js`, if the specifier names one. */
export function resourcePath(specifier: string, importer?: string): string | undefined {
  if (importer && /^\.\.?\//.test(specifier)) return posix.join(posix.dirname(importer), specifier);
  const path = /^(?:qrc)?:(\/.*)/s.exec(specifier)?.[1];
  return path && posix.normalize(path);
}

export function readResource(path: string): string {
  return callHost(0, Service.ReadResource, stringCodec, path, stringCodec, path) as string;
}

/** Resources have no package.json, so a `.js` file is an ES module if it cannot be anything else. */
export function isEsModule(path: string): boolean {
  if (!path.endsWith('.js')) return path.endsWith('.mjs');
  try {
    vm.compileFunction(readResource(path));
    return false;
  } catch (error) {
    return error instanceof SyntaxError;
  }
}

export function requireResource(path: string): unknown {
  const loaded = commonJsModules.get(path);
  if (loaded) return loaded.exports;
  const source = readResource(path);
  const module = createModule(join(native.baseDirectory, `qrc:${path}`));
  module.require = (specifier) => {
    const other = resourcePath(specifier, path);
    return other ? requireResource(other) : requireFromBase(specifier);
  };
  commonJsModules.set(path, module);
  try {
    if (path.endsWith('.json')) module.exports = JSON.parse(source);
    else module._compile(source, module.filename);
  } catch (error) {
    commonJsModules.delete(path);
    throw error;
  }
  return module.exports;
}

/** Node calls vm's modules experimental, which is no news that an application can act on. */
function quietly<T>(make: () => T): T {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return make();
  } finally {
    process.emitWarning = emitWarning;
  }
}

function synthesise(exports: Record<string, unknown>): vm.Module {
  return quietly(
    () =>
      new vm.SyntheticModule(Object.keys(exports), function () {
        for (const [name, value] of Object.entries(exports)) this.setExport(name, value);
      }),
  );
}

async function moduleFor(specifier: string, importer?: string): Promise<vm.Module> {
  const path = resourcePath(specifier, importer);
  if (!path) return synthesise(await importFromBase(specifier));
  let module = esModules.get(path);
  if (module) return module;
  if (isEsModule(path)) {
    const options: vm.SourceTextModuleOptions = {
      identifier: `qrc:${path}`,
      initializeImportMeta: (meta) => void (meta.url = `qrc:${path}`),
      importModuleDynamically: (other) => evaluate(other, path),
    };
    module = quietly(() => new vm.SourceTextModule(readResource(path), options));
  } else {
    const exports = requireResource(path);
    module = synthesise({ ...(exports as object), default: exports });
  }
  esModules.set(path, module);
  return module;
}

async function evaluate(specifier: string, importer?: string): Promise<vm.Module> {
  const module = await moduleFor(specifier, importer);
  // Graphs share modules, and a module cannot be linked twice at once.
  const linked = linking.then(async () => {
    if (module.status !== 'unlinked') return;
    await module.link((other, { identifier }) => moduleFor(other, resourcePath(identifier)));
  });
  linking = linked.catch(() => {});
  await linked;
  await module.evaluate();
  return module;
}

export async function importResource(path: string): Promise<unknown> {
  return (await evaluate(`qrc:${path}`)).namespace;
}
