/**
 * C++ classes as moc's JSON describes them.
 *
 * @module
 */
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface MetaMethod {
  name: string;
  access: string;
  returnType: string;
  arguments?: { name?: string; type: string }[];
}

export interface MetaProperty {
  name: string;
  type: string;
  write?: string;
  member?: string;
  constant: boolean;
  scriptable: boolean | string;
}

export interface MetaEnum {
  name: string;
  alias?: string;
  isClass: boolean;
  values?: string[];
}

export interface MetaClass {
  qualifiedClassName: string;
  object?: boolean;
  gadget?: boolean;
  superClasses?: { name: string }[];
  properties?: MetaProperty[];
  signals?: MetaMethod[];
  slots?: MetaMethod[];
  methods?: MetaMethod[];
  enums?: MetaEnum[];
}

interface MetaFile {
  classes?: MetaClass[];
}

/** The classes in the `metatypes` folder that Qt installs. */
export function readQtClasses(folder: string): MetaClass[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('metatypes.json'))
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as MetaFile[])
    .flatMap((file) => file.classes ?? []);
}

/** The C++ files among a target's sources, and the headers beside them, as AUTOMOC finds them. */
export function cppFilesAmong(sources: string[]): string[] {
  const files = sources
    .filter((path) => /\.(h|hh|hpp|hxx|cc|cpp|cxx)$/.test(path))
    .flatMap((path) => [
      path,
      ...['.h', '.hpp', '_p.h'].map((end) => path.replace(/\.c\w+$/, end)),
    ]);
  return [...new Set(files)].filter((path) => existsSync(path));
}

/** Runs moc here, since AUTOMOC waits for the modules that need these types. */
export function runMoc(
  moc: string,
  flags: string[],
  files: string[],
  scratch: string,
): MetaClass[] {
  const output = join(scratch, 'moc.cpp');
  return files
    .filter((path) => /\bQ_(OBJECT|GADGET|NAMESPACE)/.test(readFileSync(path, 'utf8')))
    .flatMap((path) => {
      execFileSync(moc, [...flags, '--no-notes', '--output-json', '-o', output, path], {
        stdio: 'inherit',
      });
      return (JSON.parse(readFileSync(`${output}.json`, 'utf8')) as MetaFile).classes ?? [];
    });
}
