import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { graphs } from './graphs.mts';

export const names: string[] = Object.keys(graphs);

export function placesFor(name: string): string[] {
  const { needsDisk, beyondNode } = graphs[name];
  return ['disk', 'Worker', needsDisk ? [] : 'resource', beyondNode ? [] : 'plain Node'].flat();
}

/** Writes the graph's files, and a `files.qrc` that lists them. */
export function write(name: string, place: string, folder: string): void {
  const adapt = (text: string): string =>
    place === 'plain Node' ? text.replace(/\.ts\b/g, '.mjs') : text;
  const paths = Object.keys(graphs[name].files);
  const files = {
    ...graphs[name].files,
    'worker.ts': `import { parentPort } from 'node:worker_threads';
      import { result } from './main.ts';
      parentPort.postMessage(result);`,
    'print.ts': `import { result } from './main.ts'; console.log(JSON.stringify(result));`,
    'files.qrc': `<RCC><qresource>${paths.map((path) => `<file>${path}</file>`).join('')}</qresource></RCC>`,
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, adapt(path)), adapt(text));
  }
}

export function check(name: string, main: { result: unknown }): void {
  assert.deepEqual(main.result, graphs[name].result);
}

export async function checkInWorker(name: string, folder: string): Promise<void> {
  const [result] = await once(new Worker(join(folder, 'worker.ts')), 'message');
  check(name, { result });
}

export function checkInPlainNode(name: string, folder: string): void {
  const output = execFileSync(process.execPath, [join(folder, 'print.mjs')], { encoding: 'utf8' });
  check(name, { result: JSON.parse(output) });
}
