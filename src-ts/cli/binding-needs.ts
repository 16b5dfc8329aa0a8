/**
 * Tells what a project's bindings need from the system. It goes by the text of the CMake files,
 * since CMake stops where castxml is missing.
 *
 * @module
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../setup/package-root';
import type { Group } from '../setup/requirements';
import type { Project } from './project';
import { sourcesUnder } from './project-sources';

/** The arguments of each call that makes bindings, with no comments and no text in quotes. */
function bindingCalls({ root }: Project): string[] {
  // A project may hold a copy of qtnode, whose tests and examples it does not build.
  const isOurs = (path: string): boolean =>
    packageRoot.startsWith(join(root, '/')) && path.startsWith(join(packageRoot, '/'));
  return sourcesUnder(root, /^CMakeLists\.txt$|\.cmake$/)
    .filter((path) => !isOurs(path))
    .map((path) => readFileSync(path, 'utf8'))
    .map((text) => text.replace(/"(?:\\.|[^"\\])*"|#\[(=*)\[.*?\]\1\]|#[^\n]*/gs, ' '))
    .flatMap((text) => [...text.matchAll(/^\s*qtnode_add_(bindings|app)\s*\(([^)]*)/gim)])
    .filter(([, kind, args]) => kind.toLowerCase() === 'bindings' || /\sWIDGETS(\s|$)/.test(args))
    .map(([, , args]) => args);
}

/** The groups of requirements that the project needs beyond `build`. */
export function bindingGroupsOf(project: Project | undefined): Group[] {
  const calls = project ? bindingCalls(project) : [];
  if (calls.length === 0) return [];
  return calls.some((args) => /\sSql(\s|$)/.test(args)) ? ['bindings', 'sqlite'] : ['bindings'];
}
