import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';
import { outputOf } from '../../../src-ts/setup/run';
import { npmProgram } from '../../../src-ts/tasks/npm-program';
import { drawChart } from './chart';
import type { Result } from './result';

const page = join(packageRoot, 'docs', 'performance.md');
const chart = 'images/performance.svg';
const between = /(<!-- results: begin -->)[^]*(<!-- results: end -->)/;

/** Replaces the results on the manual's page, and redraws its chart. */
export function writePage(report: string, results: Result[]): void {
  const text = readFileSync(page, 'utf8');
  if (!between.test(text)) throw new Error(`${page} has lost the comments around its results.`);
  const image = `![Each result against its target](${chart})`;
  writeFileSync(
    page,
    text.replace(between, (_, begin, end) => [begin, image, report, end].join('\n\n')),
  );
  writeFileSync(join(packageRoot, 'docs', chart), drawChart(results));
  outputOf(npmProgram('prettier', '--write', page));
}
