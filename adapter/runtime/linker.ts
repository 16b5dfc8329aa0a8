/**
 * Loads the ES modules that Node's own loader cannot: those in Qt's resources, and TypeScript.
 * A module's name is `qrc:` and its path, or the path of its file.
 *
 * @module
 */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import * as api from '../qtnode';
import { importFromBase, importFrom } from './base-module';
import { isEsModule, requireResource, resourcePath } from './resources';
import { surroundings } from './surroundings';
import { isTypeScript, readScript, stripTypes } from './typescript';

const modules = new Map<string, vm.Module>();
let linking: Promise<unknown> = Promise.resolve();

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

function synthesise(exports: object): vm.Module {
  return quietly(
    () =>
      new vm.SyntheticModule(Object.keys(exports), function () {
        for (const [name, value] of Object.entries(exports)) this.setExport(name, value);
      }),
  );
}

/** TypeScript lets `./x.ts` be written `./x` or `./x.js`. */
function withExtension(path: string, exists: (path: string) => boolean): string {
  const guesses = [`${path}.ts`, path.replace(/\.(m?)js$/, '.$1ts'), `${path}/index.ts`];
  return guesses.find((guess) => isTypeScript(guess) && exists(guess)) ?? path;
}

/** The module's name, if it is one to load here. */
function nameOf(specifier: string, importer: string): string | undefined {
  const resource = resourcePath(specifier, resourcePath(importer));
  if (resource)
    return `qrc:${isTypeScript(importer) ? withExtension(resource, surroundings.hasResource) : resource}`;
  if (!isAbsolute(specifier) && !/^\.\.?[\\/]/.test(specifier)) return undefined;
  const path = withExtension(resolve(dirname(importer), specifier), existsSync);
  return isTypeScript(path) ? path : undefined;
}

function compile(name: string): vm.Module {
  const resource = resourcePath(name);
  if (resource && !isEsModule(resource)) {
    const exports = requireResource(resource);
    return synthesise({ ...(exports as object), default: exports });
  }
  const text = resource ? surroundings.readResource(resource) : readScript(name);
  return compileText(isTypeScript(name) ? stripTypes(text, name) : text, name);
}

function compileText(source: string, name: string): vm.Module {
  const meta = resourcePath(name)
    ? { url: name }
    : { url: pathToFileURL(name).href, filename: name, dirname: dirname(name) };
  const options: vm.SourceTextModuleOptions = {
    identifier: name,
    initializeImportMeta: (target) => void Object.assign(target, meta),
    importModuleDynamically: (other) => evaluate(other, name),
  };
  try {
    return quietly(() => new vm.SourceTextModule(source, options));
  } catch (error) {
    throw placed(error, name, source);
  }
}

/** V8 gives no place with a module's syntax error, but does with a script's. */
function placed(error: unknown, name: string, source: string): unknown {
  if (!(error instanceof SyntaxError)) return error;
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
  const script = source
    .replace(
      /^\s*(import\s[^;'"]*?|export\s[^;'"=(]*?from\s*)(['"]).*?\2|^\s*export\s*\{[^}]*\}/gm,
      blank,
    )
    .replace(/^\s*export(\s+default)?\s|\bimport\.(?=meta)/gm, blank);
  let place = name;
  try {
    new vm.Script(`'use strict'; async () => {${script}\n}`, { filename: name });
  } catch (other) {
    if ((other as Error).message === error.message) [place] = (other as Error).stack!.split('\n');
  }
  return new SyntaxError(`${place}: ${error.message}`);
}

async function moduleFor(specifier: string, importer: string): Promise<vm.Module> {
  if (specifier === 'qtnode') return synthesise(api);
  const name = nameOf(specifier, importer);
  if (!name)
    return synthesise(
      await (isAbsolute(importer) ? importFrom(importer) : importFromBase)(specifier),
    );
  if (!modules.has(name)) modules.set(name, compile(name));
  return modules.get(name)!;
}

async function evaluate(specifier: string, importer: string): Promise<vm.Module> {
  return run(await moduleFor(specifier, importer));
}

async function run(module: vm.Module): Promise<vm.Module> {
  // Graphs share modules, and a module cannot be linked twice at once.
  const linked = linking.then(async () => {
    if (module.status === 'unlinked')
      await module.link((other, { identifier }) => moduleFor(other, identifier));
  });
  linking = linked.catch(() => {});
  await linked;
  await module.evaluate();
  return module;
}

/** Boxed, since a module may export a `then`. */
export async function importLinked(name: string): Promise<{ value: unknown }> {
  return { value: (await evaluate(name, '')).namespace };
}

export function isModuleText(source: string): boolean {
  try {
    quietly(() => new vm.SourceTextModule(source));
    return true;
  } catch {
    return false;
  }
}

/** Runs text as if it were an ES module at `path`. */
export async function importText(source: string, path: string): Promise<void> {
  await run(compileText(source, path));
}

/** Makes the next import of each TypeScript module read it anew. */
export function forgetTypeScript(): void {
  for (const name of modules.keys()) if (isTypeScript(name)) modules.delete(name);
}
