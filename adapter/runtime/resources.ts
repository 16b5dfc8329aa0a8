/**
 * Modules in Qt's resource system.
 *
 * @module
 */
import { join, posix } from 'node:path';
import vm from 'node:vm';
import { callHost } from '../bridge/host';
import { native } from '../bridge/native';
import { booleanCodec, stringCodec } from '../codecs/scalars';
import { Service, WellKnown } from '../wire';
import { requireFromBase } from './base-module';
import { type CommonJsModule, createModule } from './commonjs';

const commonJsModules = new Map<string, CommonJsModule>();

/** The resource's path, as `/folder/file.js`, if the specifier names one. */
export function resourcePath(specifier: string, importer?: string): string | undefined {
  if (importer && /^\.\.?\//.test(specifier)) return posix.join(posix.dirname(importer), specifier);
  const path = /^(?:qrc)?:(\/.*)/s.exec(specifier)?.[1];
  return path && posix.normalize(path);
}

export function readResource(path: string): string {
  return callHost(
    WellKnown.Runtime,
    Service.ReadResource,
    stringCodec,
    path,
    stringCodec,
    path,
  ) as string;
}

export function hasResource(path: string): boolean {
  return callHost(
    WellKnown.Runtime,
    Service.HasResource,
    stringCodec,
    path,
    booleanCodec,
    path,
  ) as boolean;
}

/** Resources have no package.json, so a `.js` file is an ES module if it cannot be anything else. */
export function isEsModule(path: string): boolean {
  if (!path.endsWith('.js')) return /\.(mjs|m?ts)$/.test(path);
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
