/**
 * Loads the ES modules that Node's own loader cannot: those in Qt's resources, and TypeScript.
 * An `importer` is the name of one.
 *
 * @module
 */
import { existsSync } from 'node:fs';
import { dirname, isAbsolute } from 'node:path';
import type vm from 'node:vm';
import { importBound, isBoundSpecifier } from '../host/bound-classes';
import * as api from '../qtnode';
import { baseFile, baseRequire, importFrom } from './base-module';
import { disposeAfter, openDisposals } from './disposals';
import { type Attributes, checkAttributes, respellAttributes } from './import-attributes';
import { identityOf, nameOf, ownUrl, urlOf } from './module-urls';
import { borrowModule, nodeResolver } from './node-loader';
import { isEsModule, requireResource, resourcePath } from './resources';
import { surroundings } from './surroundings';
import { isTypeScript, readScript, stripTypes } from './typescript';
import { disposalsKey } from './using-syntax';
import { compileModule, synthesise } from './vm-modules';

/** One import, with its specifier resolved. */
interface Request {
  url: string;
  attributes: Attributes;
  /** Leaves it all to Node, which also runs the module. */
  importInNode(): Promise<object>;
}

interface Loaded {
  name: string;
  module: Promise<vm.Module>;
}

/** Modules by their identity and their attributes. */
type Modules = Map<string, Loaded>;

const linked: Modules = new Map();
let linking: Promise<unknown> = Promise.resolve();

/** Node finds packages from a file, which a resource is not. */
const fileFor = (importer: string): string => (isAbsolute(importer) ? importer : baseFile());

async function request(
  specifier: string,
  importer: string,
  attributes: Attributes = {},
): Promise<Request> {
  const file = fileFor(importer);
  return {
    url: ownUrl(specifier, importer) ?? (await nodeResolver())(specifier, urlOf(file)),
    attributes,
    importInNode: () => importFrom(file)(specifier, { with: attributes, assert: attributes }),
  };
}

/** For a missing file, Node has the error. */
function isOwn(url: string): boolean {
  if (!url.startsWith('file:'))
    return url === 'qtnode' || isBoundSpecifier(url) || url.startsWith('qrc:');
  const path = nameOf(url);
  return (isTypeScript(path) || path.endsWith('.json')) && existsSync(path);
}

async function compileText(source: string, url: string): Promise<vm.Module> {
  const name = nameOf(url);
  // `resolve` must answer at once, and Node's loader is not worth starting for those who never ask.
  const mayResolve = /\bimport\s*\.\s*meta(?!\.(url|dirname|filename|qtnodeDisposals)\b)/.test(
    source,
  );
  const inNode = mayResolve ? await nodeResolver() : undefined;
  const resolve = (specifier: unknown): string =>
    ownUrl(String(specifier), name) ?? inNode!(String(specifier), urlOf(fileFor(name)));
  const place = isAbsolute(name) ? { dirname: dirname(name), filename: name } : {};
  return compileModule(respellAttributes(source), {
    identifier: name,
    initializeImportMeta: (meta, module) => {
      Object.assign(meta, place, { resolve, url });
      const value = (isTopLevel: boolean): object => openDisposals(module, isTopLevel);
      Object.defineProperty(meta, disposalsKey, { value });
    },
    importModuleDynamically: (specifier, _, attributes) => importFor(name, specifier, attributes),
  });
}

async function compile({ url, attributes }: Request): Promise<vm.Module> {
  if (url === 'qtnode') return synthesise(api);
  if (isBoundSpecifier(url)) return synthesise(importBound(url));
  const name = nameOf(url);
  const resource = resourcePath(name);
  if (resource ? isEsModule(resource) : isTypeScript(name)) {
    const text = resource ? surroundings.readResource(resource) : readScript(name);
    return compileText(isTypeScript(name) ? stripTypes(text, name) : text, url);
  }
  const exports: unknown = resource ? requireResource(resource) : baseRequire()(name);
  const members = resource || !attributes.type ? (exports as object) : {};
  return synthesise({ ...members, default: exports });
}

/** If the module does not load, importing it gives the error that names the true importer. */
async function borrow({ url, attributes, importInNode }: Request): Promise<vm.Module> {
  return (await borrowModule(url, attributes)) ?? synthesise(await importInNode());
}

/** What has not been linked yet goes into `fresh`. */
async function moduleFor(wanted: Request, fresh: Modules): Promise<vm.Module> {
  const { url, attributes } = wanted;
  const own = isOwn(url);
  const name = own ? nameOf(url) : '';
  if (own) checkAttributes(attributes, name, name.endsWith('.json'));
  const key = JSON.stringify([own ? identityOf(url) : url, attributes]);
  if (!linked.has(key) && !fresh.has(key))
    fresh.set(key, { name, module: own ? compile(wanted) : borrow(wanted) });
  const module = await (linked.get(key) ?? fresh.get(key))!.module;
  // vm would wrap the error in one of its own.
  if (module.status === 'errored') throw module.error;
  return module;
}

async function link(find: (fresh: Modules) => Promise<vm.Module>): Promise<vm.Module> {
  // A graph that fails leaves its modules half linked, so they are kept only if it succeeds.
  const fresh: Modules = new Map();
  const root = await find(fresh);
  if (root.status === 'unlinked') {
    // Before Node 18.19 it is `assert`.
    await root.link(async (specifier, { identifier }, extra) => {
      const { attributes, assert } = extra as { attributes?: Attributes; assert?: Attributes };
      return moduleFor(await request(specifier, identifier, attributes ?? assert), fresh);
    });
  }
  for (const [key, loaded] of fresh) linked.set(key, loaded);
  return root;
}

async function run(find: (fresh: Modules) => Promise<vm.Module>): Promise<vm.Module> {
  // Graphs share modules, and a module cannot be linked twice at once.
  const ready = linking.then(() => link(find));
  linking = ready.catch(() => {});
  const module = await ready;
  // When CommonJS throws, Node 18 and 20 lose the module's promise and report it as unhandled. A
  // second call returns that promise.
  await module.evaluate().catch(async (error: unknown) => {
    module.evaluate().catch(() => {});
    throw await disposeAfter(error);
  });
  return module;
}

/** What vm's `importModuleDynamically` wants: a module or a namespace. */
export async function importFor(
  importer: string,
  specifier: string,
  attributes: Attributes,
): Promise<vm.Module> {
  const wanted = await request(specifier, importer, attributes);
  if (!isOwn(wanted.url)) return (await wanted.importInNode()) as vm.Module;
  return run((fresh) => moduleFor(wanted, fresh));
}

/** Imports a resource, or a script by its path. Boxed, since a module may export a `then`. */
export async function importLinked(name: string): Promise<{ value: unknown }> {
  // This throws for a missing file.
  if (!ownUrl(name, '')) readScript(name);
  return { value: (await importFor('', name, {})).namespace };
}

/** Runs text as if it were an ES module at `path`. */
export async function importText(source: string, path: string): Promise<void> {
  await run(() => compileText(source, urlOf(path)));
}

/** Makes the next import of each TypeScript module read it anew. */
export function forgetTypeScript(): void {
  for (const [key, { name }] of linked) if (isTypeScript(name)) linked.delete(key);
}
