import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { aptInstall } from '../setup/apt-install';
import { isSupportedDebian } from '../setup/debian-release';
import { installedPackages } from '../setup/dpkg';
import { findProgram } from '../setup/find-program';
import { Failure, report } from '../setup/report';
import { capture } from '../setup/run';
import type { Project } from './project';
import { sourcesUnder } from './project-sources';
import { parseQml } from './qml/document';
import { partsFor, type QtPart, svg } from './qml-packages';

/** A part of Qt that a project uses. */
export interface Need {
  readonly part: QtPart;
  /** The first file that uses it, relative to the project. */
  readonly file: string;
  readonly isInstalled: boolean;
  /** Its name on the Debian that has this Qt. Undefined if this Qt is too old to have it. */
  readonly package?: string;
}

function partsUsedBy(file: string): QtPart[] {
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.txt')) return /\bICON\s+"?[^\n)]*\.svg\b/i.test(text) ? [svg] : [];
  if (!file.endsWith('.qml'))
    return [...text.matchAll(/^\.import\s+([\w.]+)/gm)].flatMap(([, uri]) => partsFor(uri));
  const modules = parseQml(text).imports.flatMap(({ name }) => partsFor(name));
  return /\.svgz?["'`]/i.test(text) ? [...modules, svg] : modules;
}

function isInstalled({ root, path }: QtPart, qt: Record<string, string>): boolean {
  const [folder, name] = [join(qt[root], dirname(path)), basename(path)];
  const files = existsSync(folder) ? readdirSync(folder) : [];
  return files.some((file) => file.replace(/^lib|\.\w+$/g, '') === name);
}

/** The parts of Qt that the project's QML uses. Empty if no Qt can be asked. */
export function qmlNeedsOf({ root }: Project): Need[] {
  const users = new Map<string, { part: QtPart; file: string }>();
  for (const file of sourcesUnder(root, /\.qml$|\.m?js$|^CMakeLists\.txt$/))
    for (const part of partsUsedBy(file))
      if (!users.has(part.title)) users.set(part.title, { part, file: relative(root, file) });
  const qmake = users.size > 0 && findProgram(['qmake6', 'qmake-qt6']);
  if (!qmake) return [];
  const answers = capture([qmake, '-query']).stdout.matchAll(/^(\w+):(.*?)\r?$/gm);
  const qt = Object.fromEntries([...answers].map(([, name, value]) => [name, value]));
  if (!qt.QT_INSTALL_QML) return [];
  const release = qt.QT_VERSION.startsWith('6.4.') ? 0 : 1;
  return [...users.values()].map(({ part, file }) => ({
    part,
    file,
    isInstalled: isInstalled(part, qt),
    package: part.packages[release],
  }));
}

/** Why a part is needed, and where to get it. */
export function describeNeed({ part, file, package: name }: Need): string {
  const source = name ? `on Debian: ${name}` : 'Qt 6.4 does not have it';
  return `${part.title}, for ${file} (${source})`;
}

function install(needs: Need[]): void {
  if (needs.length === 0 || !isSupportedDebian() || process.env.QTNODE_NO_APT_INSTALL) return;
  // With a Qt of the user's own, a part can be missing although its package is there.
  const installed = installedPackages();
  const packages = needs.flatMap((need) => need.package ?? []).filter((n) => !installed.has(n));
  try {
    if (packages.length > 0) aptInstall(packages);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    report(error.message);
  }
}

/**
 * Installs the parts of Qt that the project's QML uses, on Debian. What stays missing is only a
 * warning, since the program may never load the file that asks for it.
 */
export function ensureQmlModules(project: Project): void {
  const missing = (): Need[] => qmlNeedsOf(project).filter(({ isInstalled }) => !isInstalled);
  const before = missing();
  if (before.length === 0) return;
  install(before);
  for (const need of missing())
    if (!need.part.isOptional) report(`Warning: Qt lacks ${describeNeed(need)}.`);
}
