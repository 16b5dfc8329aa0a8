/**
 * Turns what goes wrong in bundling into problems, each at a place in a file that the user can open.
 *
 * @module
 */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Location, type Message, transformSync, type TransformFailure } from 'esbuild';
import { findInConfigs } from '../analyser/config-places';
import type { Problem } from '../model/problem';
import { readText } from '../model/text-file';
import type { Import } from './node-loading';
import { BrokenManifest } from './npm-package';
import { anyOf } from './outline';

/** Where a file spells out an import. */
export function placeOfImport({ importer, specifier }: Import): Problem['place'] {
  const { text } = readText(importer);
  const literal = `['"\`]${anyOf([specifier]).source}['"\`]`;
  const at = text.search(new RegExp(`${literal}(?<=\\b(?:from|import|require)[\\s(]*${literal})`));
  const lines = text.slice(0, Math.max(at, 0)).split('\n');
  return { file: importer, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** `JSON.parse` does not always say where it has stopped, and esbuild does. */
export function manifestProblem({ file }: BrokenManifest): Problem {
  let fault: Message | undefined;
  try {
    transformSync(readText(file).text, { loader: 'json', logLevel: 'silent' });
  } catch (error) {
    [fault] = (error as TransformFailure).errors;
  }
  const { line = 1, column = 0 } = fault?.location ?? {};
  const message = fault?.text ?? 'this file is not valid JSON';
  return { severity: 'error', message, place: { file, line, column: column + 1 } };
}

function placeFor(location: Location, folder: string, configs: string[]): Problem['place'] {
  const { file: name, line, column, length, lineText } = location;
  // The options that esbuild was given, where the place holds a key or a value.
  if (name === '<tsconfig.json>') {
    const literal = lineText.slice(column, column + length);
    return findInConfigs(configs, ({ text }) => JSON.stringify(text) === literal);
  }
  const file = resolve(folder, name);
  // The rest is code that qtnode has made up.
  return existsSync(file) ? { file, line, column: column + 1 } : undefined;
}

/** `configs` are the project's tsconfig.json and those that it extends. */
export function toProblems(
  messages: Message[],
  severity: Problem['severity'],
  folder: string,
  configs: string[],
): Problem[] {
  return messages.map(({ text, location, detail }) => {
    if (detail instanceof BrokenManifest) return manifestProblem(detail);
    const message = text.startsWith('No loader is configured for ".node"')
      ? `${text}. Put the addon into a package, and import that by its name`
      : text;
    return { severity, message, place: location ? placeFor(location, folder, configs) : undefined };
  });
}
