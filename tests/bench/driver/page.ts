import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';
import { outputOf } from '../../../src-ts/setup/run';
import { npmProgram } from '../../../src-ts/tasks/npm-program';
import { drawChart } from './chart';
import type { Result } from './result';

const page = join(packageRoot, 'docs', 'performance.md');
const chart = 'images/performance.svg';

/** Replaces the table of that name on the manual's page, and redraws the chart if it is given results. */
export function writePage(name: string, report: string, charted?: Result[]): void {
  const between = new RegExp(`(<!-- ${name}: begin -->)[^]*(<!-- ${name}: end -->)`);
  const text = readFileSync(page, 'utf8');
  if (!between.test(text)) throw new Error(`${page} has lost the comments around its ${name}.`);
  const image = charted ? [`![Each result against its target](${chart})`] : [];
  writeFileSync(
    page,
    text.replace(between, (_, begin, end) => [begin, ...image, report, end].join('\n\n')),
  );
  if (charted) writeFileSync(join(packageRoot, 'docs', chart), drawChart(charted));
  outputOf(npmProgram('prettier', '--write', page));
}
