import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { manifest, specifierOf } from './manifest';
import { projectName } from './project-name';

const folder = join(packageRoot, 'template');

/** QML's parser, unlike JSON, ends a line at U+2028 and U+2029. */
function qmlString(text: string): string {
  return JSON.stringify(text).replace(/[\u2028\u2029]/g, ' ');
}

function withDependencies(packageJson: string, hasTests: boolean): string {
  const versions = { ...manifest.dependencies, ...manifest.devDependencies };
  const tools = ['@types/node', 'typescript', ...(hasTests ? ['uvu'] : [])];
  const filled = {
    ...(JSON.parse(packageJson) as object),
    dependencies: { qtnode: specifierOf(packageRoot) },
    devDependencies: Object.fromEntries(tools.map((name) => [name, versions[name]])),
  };
  return `${JSON.stringify(filled, null, 2)}\n`;
}

function filesIn(from: string): [name: string, source: string][] {
  return readdirSync(from, { recursive: true, encoding: 'utf8' })
    .map((name): [string, string] => [name, join(from, name)])
    .filter(([, source]) => statSync(source).isFile());
}

/** The Qt Quick project is the template's folder. The Widgets one lies in it, and borrows a few files. */
function sourcesFor(isWidgets: boolean): [name: string, source: string][] {
  const quick = filesIn(folder).filter(([name]) => !name.startsWith(`widgets${sep}`));
  if (!isWidgets) return quick;
  const borrowed = ['icon.png', join('.vscode', 'launch.json')];
  return [
    ...quick.filter(([name]) => borrowed.includes(name)),
    ...filesIn(join(folder, 'widgets')),
  ];
}

/** The files of a new project, by relative path. */
export function projectFiles(title: string, isWidgets = false): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  for (const [path, source] of sourcesFor(isWidgets)) {
    if (path.endsWith('.png')) {
      files.set(path, readFileSync(source));
      continue;
    }
    // In one pass, so that nothing in the title is taken for a placeholder.
    const text = readFileSync(source, 'utf8').replace(/my-app|["']My App["']/g, (found) =>
      found === 'my-app' ? projectName(title) : qmlString(title),
    );
    // npm leaves a file named .gitignore out of a package.
    const name = path === 'gitignore' ? '.gitignore' : path;
    files.set(name, path === 'package.json' ? withDependencies(text, !isWidgets) : text);
  }
  return files;
}
