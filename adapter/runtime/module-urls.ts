/**
 * Finds the modules that the linker loads itself. A module's name is `qrc:` and its path, or the
 * path of its file. A resource's URL is its name, with nothing encoded.
 *
 * @module
 */
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isBoundSpecifier } from '../host/bound-classes';
import { resourcePath } from './resources';
import { surroundings } from './surroundings';
import { isTypeScript } from './typescript';

export const nameOf = (url: string): string => (url.startsWith('file:') ? fileURLToPath(url) : url);

export const urlOf = (name: string): string => (isAbsolute(name) ? pathToFileURL(name).href : name);

/** The same for all URLs of one module, which links may lead to. */
export function identityOf(url: string): string {
  if (!url.startsWith('file:')) return url;
  const { search, hash } = new URL(url);
  return urlOf(realpathSync(nameOf(url))) + search + hash;
}

/** TypeScript lets `./x.ts` be written `./x` or `./x.js`. */
function withExtension(path: string, exists: (path: string) => boolean): string {
  const guesses = [`${path}.ts`, path.replace(/\.(m?)js$/, '.$1ts'), `${path}/index.ts`];
  return guesses.find((guess) => isTypeScript(guess) && exists(guess)) ?? path;
}

/** A specifier may have been a `URL`, which encodes. */
function decoded(resource: string): string {
  if (!resource.includes('%') || surroundings.hasResource(resource)) return resource;
  try {
    return decodeURIComponent(resource);
  } catch {
    return resource;
  }
}

/** The URL of `qtnode`, of a resource, or of a script that is named by its path. */
export function ownUrl(specifier: string, importer: string): string | undefined {
  if (specifier === 'qtnode' || isBoundSpecifier(specifier)) return specifier;
  const resource = resourcePath(specifier, resourcePath(importer));
  if (resource) {
    const path = decoded(resource);
    return `qrc:${isTypeScript(importer) ? withExtension(path, surroundings.hasResource) : path}`;
  }
  if (!isAbsolute(specifier) && !/^\.\.?[\\/]/.test(specifier)) return undefined;
  const path = withExtension(resolve(dirname(importer), specifier), existsSync);
  return isTypeScript(path) && existsSync(path) ? urlOf(path) : undefined;
}
