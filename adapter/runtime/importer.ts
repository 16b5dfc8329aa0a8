import { isBuiltin } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { native } from '../bridge/native';
import { importBound, isBoundSpecifier } from '../host/bound-classes';
import * as api from '../qtnode';
import { baseRequire, importFromBase } from './base-module';
import { forgetTypeScript, importLinked } from './linker';
import { isEsModule, requireResource, resourcePath } from './resources';

import { isTypeScript } from './typescript';

/** Boxed, since a module may export a `then`. */
export interface Imported {
  value: unknown;
}

const imported = new Map<string, Imported>([['qtnode', { value: api }]]);
const commonJsExports = new WeakSet<object>();

/** `module.exports` itself, so that members keep their `this` and none is missed. */
function fromCommonJs(exports: unknown): Imported {
  if (Object(exports) !== exports) return { value: { default: exports } };
  commonJsExports.add(exports as object);
  return { value: exports };
}

/** Reads a member. As with `import`, a CommonJS module's exports are also its `default`. */
export function memberOf(owner: unknown, name: string): unknown {
  const value = (owner as Record<string, unknown>)[name];
  const isDefault = value === undefined && name === 'default';
  return isDefault && commonJsExports.has(owner as object) ? owner : value;
}

function filePath(specifier: string): string | undefined {
  if (specifier.startsWith('file:')) return fileURLToPath(specifier);
  const isPath = isAbsolute(specifier) || /^\.\.?([\\/]|$)/.test(specifier);
  return isPath ? resolve(native.baseDirectory, specifier) : undefined;
}

async function importLater(specifier: string): Promise<Imported> {
  const resource = resourcePath(specifier);
  const path = filePath(specifier);
  if (resource || isTypeScript(path ?? '')) return importLinked(path ?? specifier);
  const file = path && baseRequire().resolve(path);
  if (/\.(json|node)$/.test(file ?? specifier))
    return fromCommonJs(baseRequire()(file ?? specifier));
  const namespace = await importFromBase(file ? pathToFileURL(file).href : specifier);
  const isCommonJs =
    'default' in namespace &&
    Object.values(baseRequire().cache).some((module) => module?.exports === namespace.default) &&
    // An ES module may pass a CommonJS default on beside exports of its own.
    Object.keys(namespace).every(
      (name) =>
        name === 'default' || name === 'module.exports' || name in Object(namespace.default),
    );
  return isCommonJs ? fromCommonJs(namespace.default) : { value: namespace };
}

function needsLoop(specifier: string): Error {
  const message = `'${specifier}' is an ES module, which cannot load inside a call from JavaScript`;
  return new Error(`${message}. Import it beforehand, or use importAsync`);
}

function importNow(specifier: string): Imported {
  const resource = resourcePath(specifier);
  if (resource ? isEsModule(resource) : isTypeScript(specifier)) throw needsLoop(specifier);
  try {
    return fromCommonJs(
      resource ? requireResource(resource) : baseRequire()(filePath(specifier) ?? specifier),
    );
  } catch (error) {
    const code = (error as NodeJS.ErrnoException | undefined)?.code ?? '';
    throw /^ERR_REQUIRE_(ESM|ASYNC_MODULE)$/.test(code) ? needsLoop(specifier) : error;
  }
}

/** Returns a promise only if `canWait`, and only if the module needs one. */
export function importModule(specifier: string, canWait: boolean): Imported | Promise<Imported> {
  const known = imported.get(specifier);
  if (known) return known;
  if (isBoundSpecifier(specifier)) return { value: importBound(specifier) };
  const remember = (module: Imported): Imported => (imported.set(specifier, module), module);
  const resource = resourcePath(specifier);
  const isImmediate = !canWait || isBuiltin(specifier) || (resource && !isEsModule(resource));
  return isImmediate ? remember(importNow(specifier)) : importLater(specifier).then(remember);
}

export function forgetScripts(): void {
  forgetTypeScript();
  for (const specifier of imported.keys()) if (isTypeScript(specifier)) imported.delete(specifier);
}
