import { existsSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { formatProblem } from '../model/problem';
import { updateCatalogues } from './update';

const text = { type: 'string', default: '' } as const;
const { values } = parseArgs({
  options: {
    lupdate: text,
    out: text,
    sources: text,
    catalogues: text,
    options: text,
    'target-sources': text,
    'target-folder': text,
    'build-folder': text,
  },
});

const itemsOf = (cmakeList: string): string[] => cmakeList.split(';').filter(Boolean);

/** The C++, forms and QML that a person has written for the target. */
function targetSources(): string[] {
  const isBuilt = (path: string): boolean =>
    (path + sep).startsWith(resolve(values['build-folder']) + sep);
  const isInSource = isBuilt(resolve(values['target-folder']));
  return itemsOf(values['target-sources'])
    .filter((path) => /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|ui|qml|m?js)$/.test(path))
    .map((path) => resolve(values['target-folder'], path))
    .filter((path) => (isInSource || !isBuilt(path)) && existsSync(path));
}

const problems = updateCatalogues({
  lupdate: values.lupdate,
  folder: values.out,
  sources: [...new Set([...itemsOf(values.sources), ...targetSources()])],
  catalogues: itemsOf(values.catalogues),
  lupdateOptions: itemsOf(values.options),
});
for (const problem of problems) console.error(formatProblem(problem));
if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;
