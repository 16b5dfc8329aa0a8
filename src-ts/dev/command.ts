import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildProject, findProject, programOf } from '../cli/project';
import { parseDevOptions } from './arguments';
import { runSession } from './run-session';

/** A folder that is in use keeps its build type, since another would compile everything again. */
function buildTypeIn(folder: string): string {
  const cache = resolve(folder, 'CMakeCache.txt');
  const text = existsSync(cache) ? readFileSync(cache, 'utf8') : '';
  return /^CMAKE_BUILD_TYPE:\w+=(.+)$/m.exec(text)?.[1] ?? 'Debug';
}

/** `qtnode dev`. Leaves the application's exit code in `process.exitCode`. */
export async function dev(args: string[]): Promise<void> {
  const { buildFolder, target, definitions, ...launch } = parseDevOptions(args);
  const project = findProject(process.cwd());
  const config = buildTypeIn(resolve(project.root, buildFolder));
  function build(): string {
    buildProject(project, {
      buildFolder,
      config,
      target,
      definitions: { ...definitions, QTNODE_HOT_RELOAD: 'ON' },
    });
    return programOf(project, buildFolder, target);
  }
  process.exitCode = await runSession({ ...launch, build });
}
