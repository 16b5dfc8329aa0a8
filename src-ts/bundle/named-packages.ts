import { dirname } from 'node:path';
import { readText } from '../model/text-file';
import { isNodeModule } from './node-loading';
import {
  dependencyNames,
  type InstalledPackage,
  installedPackage,
  manifestsAbove,
  packageNameOf,
} from './npm-package';

const literal = /(\b(?:from|import|require)\s*\(?\s*)?(['"`])((?:@[\w.-]+\/)?\w[\w./-]*)\2/g;

/** The string literals of a text that could be specifiers, and whether each is one. */
export function specifierLiterals(text: string): [text: string, isImported: boolean][] {
  return Array.from(text.matchAll(literal), (match) => [match[3], match[1] !== undefined]);
}

/** Undefined if the project declares none, and so tells nothing. */
function declaredAbove(folder: string): Set<string> | undefined {
  const names = manifestsAbove(folder).flatMap((own) => [
    ...dependencyNames(own),
    ...Object.keys(own.devDependencies ?? {}),
  ]);
  return names.length > 0 ? new Set(names) : undefined;
}

/**
 * The project's packages whose names stand in these files as strings, as in pino's
 * `target: 'pino-pretty'`. Others are not looked for, since a word such as 'debug' is often installed.
 */
export function findNamedPackages(files: string[]): InstalledPackage[] {
  return files.flatMap((file) => {
    if (/[\\/]package(-lock)?\.json$/.test(file)) return [];
    const declared = declaredAbove(dirname(file));
    const names = specifierLiterals(readText(file).text)
      .filter(([text, isImported]) => !isImported && !isNodeModule(text))
      .map(([text]) => packageNameOf(text))
      .filter((name) => name !== 'qtnode' && (declared?.has(name) ?? true));
    return [...new Set(names)].flatMap((name) => installedPackage(name, dirname(file)) ?? []);
  });
}
