/**
 * Builds and runs the benchmark. docs/performance.md has the method.
 *
 * @module
 */
import { parseArgs } from 'node:util';
import { bindingRows } from './driver/binding-rows';
import { build } from './driver/build';
import { generatorRows } from './driver/generator-rows';
import { growthRows } from './driver/growth-rows';
import { loopRows } from './driver/loop-rows';
import { describeMachine } from './driver/machine';
import { nativeRows } from './driver/native-rows';
import { packageRows } from './driver/package-rows';
import { writePage } from './driver/page';
import { processRows } from './driver/process-rows';
import type { Result, Row } from './driver/result';
import { formatTable, summarise } from './driver/table';

const rows = [
  ...nativeRows,
  ...processRows,
  ...generatorRows,
  ...packageRows,
  ...loopRows,
  ...growthRows,
  ...bindingRows,
];

function select(filters: string[]): Row[] {
  const unknown = filters.find((filter) => !rows.some(({ name }) => name.includes(filter)));
  if (unknown !== undefined) {
    const names = rows.map(({ name }) => name).join(', ');
    throw new Error(`No row's name contains "${unknown}". The rows are ${names}.`);
  }
  return rows.filter(({ name }) => filters.length === 0 || filters.some((f) => name.includes(f)));
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      quick: { type: 'boolean', default: false },
      write: { type: 'boolean', default: false },
    },
  });
  const { quick, write } = values;
  const selected = select(positionals);
  const tables = [
    { name: 'results', all: rows.filter((row) => !bindingRows.includes(row)) },
    { name: 'bindings', all: bindingRows },
  ]
    .map((table) => ({ ...table, chosen: table.all.filter((row) => selected.includes(row)) }))
    .filter(({ chosen }) => chosen.length > 0);
  if (write && (quick || tables.some(({ all, chosen }) => chosen.length < all.length)))
    throw new Error(
      '--write publishes whole tables, so it takes no --quick, and no filter but "bindings".',
    );

  build();
  for (const { name, chosen } of tables) {
    const results: Result[] = [];
    for (const row of chosen) {
      const start = performance.now();
      process.stderr.write(`${row.name} `);
      results.push(...(await row.measure(quick)));
      process.stderr.write(`(${((performance.now() - start) / 1000).toFixed(1)} s)\n`);
    }
    const report = [formatTable(results), summarise(results), describeMachine()].join('\n\n');
    console.log(`\n${report}`);
    if (write) writePage(name, report, name === 'results' ? results : undefined);
  }
  if (quick) console.log('\nA quick run only shows that the rows work. Its figures mean nothing.');
}

main().catch((error: Error) => {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
});
