import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

interface Index {
  reply: { 'client-qtnode'?: Record<string, { jsonFile: string }> };
}

interface CodeModel {
  configurations: { targets: { jsonFile: string }[] }[];
}

interface Target {
  name: string;
  type: string;
  paths: { build: string };
  artifacts: { path: string }[];
}

const api = join('.cmake', 'api', 'v1');
const query = 'codemodel-v2';

/** Asks CMake's file API to describe the targets whenever it configures this folder. */
export function requestPrograms(buildFolder: string): void {
  const folder = join(buildFolder, api, 'query', 'client-qtnode');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, query), '');
}

/** The paths of a configured project's own programs, by target. */
export function programsIn(buildFolder: string): Map<string, string> {
  const replies = join(buildFolder, api, 'reply');
  const read = <T>(name: string): T => JSON.parse(readFileSync(join(replies, name), 'utf8')) as T;
  const names = existsSync(replies) ? readdirSync(replies).sort() : [];
  const index = names.findLast((name) => name.startsWith('index-'));
  const model = index && read<Index>(index).reply['client-qtnode']?.[query];
  if (!model) return new Map();

  const programs = read<CodeModel>(model.jsonFile)
    .configurations[0].targets.map(({ jsonFile }) => read<Target>(jsonFile))
    .filter(({ type, paths }) => type === 'EXECUTABLE' && !/^_qtnode(\/|$)/.test(paths.build));
  return new Map(
    programs.map(({ name, artifacts }) => [name, resolve(buildFolder, artifacts[0].path)]),
  );
}
