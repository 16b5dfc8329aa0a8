import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '../model/problem';
import { findMessages } from './messages';
import { writeStub } from './stub';

/** All paths are absolute. */
export interface Update {
  lupdate: string;
  /** Where the stub goes. */
  folder: string;
  /** TypeScript is read here. lupdate gets the rest. */
  sources: string[];
  catalogues: string[];
  lupdateOptions: string[];
}

const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);
const failure = (message: string): Problem => ({ severity: 'error', message });

/** Merges the sources' texts into the catalogues. After an error in the sources it leaves them alone. */
export function updateCatalogues(update: Update): Problem[] {
  const { lupdate, folder, sources, catalogues, lupdateOptions } = update;
  const missing = sources.filter((path) => !existsSync(path));
  if (missing.length > 0) return missing.map((path) => failure(`${path} does not exist`));
  const { messages, problems } = findMessages(sources.filter(isTypeScript));
  if (problems.some(({ severity }) => severity === 'error')) return problems;

  for (const path of [folder, ...catalogues.map(dirname)]) mkdirSync(path, { recursive: true });
  const stub = join(folder, 'typescript-messages.ts');
  writeFileSync(stub, writeStub(messages));
  // In a file, since a large project's sources would not fit on a command line.
  const list = join(folder, 'sources.txt');
  writeFileSync(list, [stub, ...sources.filter((path) => !isTypeScript(path)), ''].join('\n'));
  const args = [...lupdateOptions, `@${list}`, '-ts', ...catalogues];
  const { status, error } = spawnSync(lupdate, args, { stdio: 'inherit' });
  if (status === 0) return problems;
  return [...problems, failure(`lupdate failed${error ? `: ${error.message}` : ''}`)];
}
