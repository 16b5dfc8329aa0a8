import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { Failure, report } from '../setup/report';
import { parseArguments, UsageError } from './arguments';
import { warnOfAwkwardPath } from './awkward-path';
import { projectFiles } from './template';

function checkVacant(folder: string): void {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (!found) return;
  if (!found.isDirectory()) throw new Failure(`${folder} is a file. Name a new or empty folder.`);
  if (readdirSync(folder).length > 0)
    throw new Failure(`${folder} is not empty. Name a new or empty folder.`);
}

function shellWord(path: string): string {
  const word = path.startsWith('-') ? `./${path}` : path;
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** `qtnode new` */
export function newProject(args: string[]): void {
  const { values, positionals } = parseArguments(args, { widgets: { type: 'boolean' } }, 1);
  const [given] = positionals;
  if (!given) throw new UsageError('Name the folder to make, as in `qtnode new my-app`.');
  const folder = resolve(given);
  checkVacant(folder);
  for (const [name, text] of projectFiles(basename(folder), values.widgets)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text, { flag: 'wx' });
  }
  warnOfAwkwardPath(folder);
  const steps = [
    ...(folder === process.cwd() ? [] : [`cd ${shellWord(given)}`]),
    'npm install',
    'npm run dev',
  ];
  report(`Made a project in ${folder}. Next:\n${steps.map((step) => `  ${step}`).join('\n')}`);
}
