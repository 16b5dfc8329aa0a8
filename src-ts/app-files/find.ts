/**
 * Finds the files of a `qtnode_add_app` that its CMakeLists.txt need not list. docs/app-files.md has the rules.
 *
 * @module
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';

/** Paths are relative to the app's folder. */
export interface AppFiles {
  qml: string[];
  /** Those of `qml` that say `pragma Singleton`. */
  singletons: string[];
  resources: string[];
  /** The files in whose text a resource may be named. */
  code: string[];
  /** Files whose names CMake or a .qrc file could not hold. */
  refused: string[];
  /** Where further files would be found. */
  folders: string[];
}

const asset = /\.(png|jpe?g|gif|svgz?|webp|bmp|ico|xpm|ttf|otf|wav|qsb)$|(^|\/)qmldir$/i;
const foreignFolder = /^(node_modules|build(-.*)?|dist|coverage|docs?|tests?)$/;
/** What shows a folder to be a build, another part of the project, or a deployment. */
const foreignMarks = ['CMakeFiles', 'CMakeLists.txt', 'libexec/qtnode-node'];
const awkward = /[;[\]"<>&\\$\p{Cc}]/u;

function walk(root: string, folder: string, files: string[], folders: string[]): void {
  let entries;
  try {
    entries = readdirSync(join(root, folder), { withFileTypes: true });
  } catch {
    return; // It has just gone, or is someone else's.
  }
  folders.push(folder);
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = posix.join(folder, entry.name);
    if (entry.name.startsWith('.')) continue;
    if (entry.isDirectory()) {
      const isForeign =
        foreignFolder.test(entry.name) ||
        foreignMarks.some((mark) => existsSync(join(root, path, mark)));
      if (!isForeign) walk(root, path, files, folders);
    } else if (entry.isFile() || (entry.isSymbolicLink() && isFile(join(root, path)))) {
      files.push(path);
    }
  }
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** Empty for a file that has gone. */
export function textOf(path: string): string {
  return isFile(path) ? readFileSync(path, 'utf8') : '';
}

/** The files that `starts` lead to: QML by its type's name, and a script by its file's. */
function namedFrom(root: string, starts: string[], candidates: string[]): Set<string> {
  const reached = new Set(starts);
  // The loop also reaches those that it adds.
  for (const file of reached) {
    const text = textOf(join(root, file));
    const words = new Set(text.match(/[\p{L}\p{N}_]+/gu));
    for (const other of candidates) {
      const name = posix.basename(other);
      const isNamed = name.endsWith('.qml')
        ? words.has(name.split('.')[0]) || text.includes(name)
        : [`"${name}"`, `/${name}"`, `'${name}'`, `/${name}'`].some((end) => text.includes(end));
      if (isNamed) reached.add(other);
    }
  }
  return reached;
}

export function isSingleton(path: string): boolean {
  return /^\s*pragma\s+Singleton\b/m.test(textOf(path));
}

/**
 * QML that `listed` does not lead to is only a resource, so that a draft cannot fail a build. With no
 * `listed`, all QML counts as used.
 */
export function findAppFiles(root: string, listed?: string[]): AppFiles {
  const [all, folders]: string[][] = [[], []];
  walk(root, '.', all, folders);
  const files = all.filter((file) => !awkward.test(file));
  const allQml = files.filter((file) => file.endsWith('.qml'));
  const scripts = files.filter((file) => /\.m?js$/.test(file));
  const used = namedFrom(root, listed ?? allQml, allQml);
  const withScripts = namedFrom(root, allQml, scripts);
  const qml = allQml.filter((file) => used.has(file));
  const isResource = (file: string): boolean =>
    asset.test(file) ? file !== 'qmldir' : withScripts.has(file) && !used.has(file);
  const resources = files.filter(isResource);
  return {
    qml,
    singletons: qml.filter((file) => isSingleton(join(root, file))),
    resources,
    code: [...qml, ...resources.filter((file) => scripts.includes(file))],
    refused: all.filter((file) => awkward.test(file) && (asset.test(file) || /\.qml$/.test(file))),
    folders: folders.filter((folder) => !awkward.test(folder)),
  };
}

/** The same for an app with WIDGETS, which has forms and style sheets in place of QML. */
export function findWidgetsAppFiles(root: string): AppFiles {
  const [all, folders]: string[][] = [[], []];
  walk(root, '.', all, folders);
  const wanted = all.filter(
    (file) => /\.(ui|qss)$/.test(file) || (asset.test(file) && !file.endsWith('qmldir')),
  );
  return {
    qml: [],
    singletons: [],
    resources: wanted.filter((file) => !awkward.test(file)),
    code: all.filter((file) => /\.([cm]?[jt]s|ui|qss)$/.test(file)),
    refused: wanted.filter((file) => awkward.test(file)),
    folders: folders.filter((folder) => !awkward.test(folder)),
  };
}

/** Lines for CMake, each with a kind and a path. */
export function describeAppFiles(found: AppFiles): string {
  const lines = (kind: string, paths: string[]): string[] =>
    paths.map((path) => `${kind}:${path}\n`);
  const printable = found.refused.map((path) => path.replace(new RegExp(awkward, 'gu'), '?'));
  return [
    ...lines('qml', found.qml),
    ...lines('singleton', found.singletons),
    ...lines('resource', found.resources),
    ...lines('refused', printable),
    ...lines('folder', found.folders),
  ].join('');
}
