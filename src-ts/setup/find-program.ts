import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';

function foldersIn(variable: string): string[] {
  return (process.env[variable] ?? '').split(delimiter).filter(Boolean);
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/**
 * The path of the first of `names` that is installed. Like CMake it also looks under
 * CMAKE_PREFIX_PATH, which is how a Qt from Qt's own installer is usually named.
 */
export function findProgram(names: readonly string[]): string | undefined {
  const prefixes = foldersIn('CMAKE_PREFIX_PATH').map((prefix) => join(prefix, 'bin'));
  const folders = [...prefixes, ...foldersIn('PATH')];
  return names.flatMap((name) => folders.map((folder) => resolve(folder, name))).find(isProgram);
}
