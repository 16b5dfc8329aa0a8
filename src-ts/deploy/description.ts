/**
 * Reads what `cmake/QtNodeDeploy.cmake` has written about a project.
 *
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Failure } from '../setup/report';

/** How a program presents itself in a menu. */
export interface App {
  name?: string;
  comment?: string;
  organization?: string;
  version?: string;
  /** The path of a PNG or SVG. */
  icon?: string;
  categories?: string[];
}

/** A program or loadable library of the project, with all that is linked into it. */
export interface Target {
  name: string;
  isProgram: boolean;
  binary: string;
  /** The generator's output folder for each of its modules. */
  bundles: string[];
  qrcFiles: string[];
  qmlFiles: string[];
  importPaths: string[];
  /** The QML modules that it holds. */
  uris: string[];
  app: App;
  /** The arguments of qtnode_deploy. `base` is the source folder in which that was called. */
  options: {
    base: string;
    destination: string;
    archive: boolean;
    files: string[];
    packages: string[];
    qmlImports: string[];
    qtPlugins: string[];
  };
}

export interface Description {
  buildFolder: string;
  sourceFolder: string;
  cmake: string;
  qtpaths: string;
  /** The generator's output folder for qtnode's adapter. */
  adapter: string;
  /** The path of qtnode-node. */
  helper: string;
  /** The paths at which libnode opens JavaScript files, and the folder to put in front of them. */
  builtins: string[];
  builtinsRoot: string;
  isCrossBuild: boolean;
  targets: Target[];
}

/** Gives the values of the lines `--key=value`. */
function valuesIn(section: string): (key: string) => string[] {
  const lines = section.split('\n').map((line) => /^--([\w-]+)=?(.*)$/.exec(line) ?? []);
  return (key) => lines.filter(([, name]) => name === key).map(([, , value]) => value);
}

/** These values are users' text, which CMake writes in hexadecimal. */
function parseApp(all: (key: string) => string[]): App {
  const text = (key: string): string | undefined =>
    all(`app-${key}`).map((hex) => Buffer.from(hex, 'hex').toString())[0];
  return {
    name: text('name'),
    comment: text('comment'),
    organization: text('organization'),
    version: text('version'),
    icon: text('icon'),
    categories: text('categories')?.split(';'),
  };
}

function parseTarget(section: string, buildFolder: string, sourceFolder: string): Target {
  const all = valuesIn(section);
  const [name] = all('target');
  const [base = sourceFolder] = all('base');
  return {
    name,
    isProgram: all('type')[0] === 'EXECUTABLE',
    binary: all('binary')[0],
    bundles: all('out'),
    // CMake names each place where one may be.
    qrcFiles: all('qrc').filter(existsSync),
    qmlFiles: all('source').filter(existsSync),
    importPaths: [...all('import-path'), buildFolder].filter(existsSync),
    uris: all('uri'),
    app: parseApp(all),
    options: {
      base,
      destination: all('destination')[0] ?? join(buildFolder, 'deploy', name),
      archive: all('no-archive').length === 0,
      files: all('file').map((path) => resolve(base, path)),
      packages: all('package'),
      qmlImports: all('qml-import'),
      qtPlugins: all('qt-plugin'),
    },
  };
}

export function readDescription(buildFolder: string, config: string): Description {
  const path = join(buildFolder, '_qtnode', `deploy-${config}.txt`);
  if (!existsSync(path))
    throw new Failure(`The project built in ${buildFolder} does not call find_package(QtNode).`);
  const [head, ...sections] = readFileSync(path, 'utf8').split(/^(?=--target=)/m);
  const all = valuesIn(head);
  const [sourceFolder] = all('source-folder');
  return {
    buildFolder,
    sourceFolder,
    cmake: all('cmake')[0],
    qtpaths: all('qtpaths')[0],
    adapter: all('adapter')[0],
    helper: all('helper')[0],
    builtins: all('builtin'),
    builtinsRoot: all('builtins-root')[0],
    isCrossBuild: all('cross-build').length > 0,
    targets: sections.map((section) => parseTarget(section, buildFolder, sourceFolder)),
  };
}
