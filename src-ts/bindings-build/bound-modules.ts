import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { BindingReport } from '../bindings/settings';

/** The declarations of each module that a target's `<target>_bindings.d.ts` refers to. */
export function declarationsOf(index: string): string[] {
  const references = readFileSync(index, 'utf8').matchAll(/^\/\/\/ <reference path="(.*)" \/>/gm);
  return Array.from(references, ([, path]) => path);
}

/** The report that lies beside a module's declarations. */
export function reportBeside(declarations: string): BindingReport {
  const path = join(dirname(declarations), 'report.json');
  return JSON.parse(readFileSync(path, 'utf8')) as BindingReport;
}
