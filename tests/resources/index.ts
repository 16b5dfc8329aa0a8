import { Worker } from 'node:worker_threads';
import { once } from 'node:events';
import { resources } from 'qtnode';
import settings from 'qrc:/files/settings.json';
import title, { rate, use, uses } from 'qrc:/files/rates.mjs';
import { name } from ':/files/legacy.cjs';

// The three features share one module and one program, which are slow to build.
export * from '../images/index';
export * from '../translations/index';

export function describeFiles(): string {
  const greeting = resources.readText(':/files/greeting.txt');
  const bytes = resources.read('qrc:/files/bytes.bin');
  const names = resources.list(':/files/nested');
  return JSON.stringify([greeting, [...bytes], names]);
}

export function importedStatically(): string {
  use();
  return `${settings.currency} ${title} ${rate} ${uses} ${name}`;
}

export async function importLate(): Promise<string> {
  const late = await import('qrc:/files/late.mjs');
  return late.name;
}

export async function importMissing(): Promise<void> {
  await import('qrc:/files/missing.mjs');
}

export async function importByName(file: string, member: string): Promise<unknown> {
  return (await resources.import(`:/files/${file}`))[member];
}

export async function evaluateInWorker(expression: string): Promise<string> {
  const code = `const { resources, tr } = require('qtnode');
    require('node:worker_threads').parentPort.postMessage(${expression})`;
  return (await once(new Worker(code, { eval: true }), 'message'))[0];
}
