import { existsSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { packageRoot } from '../setup/package-root';
import { qtDeclarative } from '../setup/requirements';
import { capture } from '../setup/run';
import { buildFolder } from './build';
import { sourceFiles } from './source-files';
import { systemProgram } from './system-program';

/** Runs qmllint over all QML, against the modules that the build generated. */
export function runQmllint(): boolean {
  // The template's module exists only in a project made from it, so tests/cli lints it there.
  const template = join(packageRoot, 'template') + sep;
  const modules = join(buildFolder, 'qml');
  // Only `npm run test:readmes` builds some of these, and it lints them.
  const isUnbuilt = (file: string): boolean => {
    const [, name] = /^import Readmes\.(\w+)/m.exec(readFileSync(file, 'utf8')) ?? [];
    return name !== undefined && !existsSync(join(modules, 'Readmes', name));
  };
  return passesQmllint(
    modules,
    sourceFiles('.qml').filter((file) => !file.startsWith(template) && !isUnbuilt(file)),
  );
}

export function passesQmllint(modules: string, files: string[]): boolean {
  if (files.length === 0) return true;
  const { status, stdout, stderr } = capture([
    systemProgram(qtDeclarative),
    '-I',
    modules,
    ...files,
  ]);
  process.stdout.write(stdout + stderr);
  // Qt 6.8 exits with 0 after warnings, and Qt 6.4 lacks the option that changes this.
  return status === 0 && !/^Warning:/m.test(stdout + stderr);
}
