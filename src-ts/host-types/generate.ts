import { readFileSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { writeIfChanged, writeStamp } from '../commands/output';
import type { Problem } from '../model/problem';
import { emitDeclarations, type Exposure } from './declarations';
import { readForm } from './forms';
import { cppFilesAmong, readQtClasses, runMoc } from './meta-classes';
import { TypeMapper } from './type-mapper';

/** CMake writes one `key=value;value` line for each setting. */
function readSettings(path: string): (key: string) => string[] {
  const lines = readFileSync(path, 'utf8').split(/\r?\n/);
  return (key) => {
    const line = lines.find((other) => other.startsWith(`${key}=`)) ?? '';
    return line
      .slice(key.length + 1)
      .split(';')
      .filter(Boolean);
  };
}

/** Writes the declarations that `qtnode_add_host_types` has asked for. */
export function generateHostTypes(settingsFile: string, out: string): Problem[] {
  const setting = readSettings(settingsFile);
  const [[folder], [binaryFolder]] = [setting('folder'), setting('binaryFolder')];
  // What the build generates may itself wait for these types.
  const isGenerated = (path: string): boolean =>
    /_(autogen|qtnode)[\\/]/.test(path) ||
    (!resolve(folder).startsWith(resolve(binaryFolder)) &&
      path.startsWith(resolve(binaryFolder) + sep));
  const sources = setting('sources').map((path) => resolve(folder, path));
  const files = cppFilesAmong(sources.filter((path) => !isGenerated(path)));
  const flags = [
    ...setting('includes').map((path) => `-I${path}`),
    ...setting('definitions').map((definition) => `-D${definition}`),
  ];
  const own = runMoc(setting('moc')[0], flags, files, out);
  const types = new TypeMapper([...readQtClasses(setting('metatypes')[0]), ...own]);

  const problems: Problem[] = [];
  const exposures = ['objects', 'classes'].flatMap((list) =>
    setting(list).flatMap((item): Exposure[] => {
      const className = item.slice(item.indexOf('=') + 1);
      const name = item.includes('=') ? item.split('=')[0] : className.replace(/.*::/, '');
      const type = types.find(className);
      if (type?.object) return [{ name, type, isClass: list === 'classes' }];
      const message = `qtnode_add_host_types: neither Qt nor the target's sources have a Q_OBJECT class named ${className}`;
      problems.push({ severity: 'error', message });
      return [];
    }),
  );
  if (problems.length > 0) return problems;

  const forms = setting('forms').map((path) => readForm(setting('uic')[0], path));
  writeIfChanged(setting('output')[0], emitDeclarations(types, exposures, forms));
  writeStamp(join(out, 'stamp'), [settingsFile, ...files, ...setting('forms')]);
  return [];
}
