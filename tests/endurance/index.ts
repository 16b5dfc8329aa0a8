import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { type Int, ListModel, type QObject, signal } from 'qtnode';

export interface Entry {
  name: string;
  amount: number;
}

export class Account {
  balance: Int = 0;
}

/** Has a member for each kind of crossing. */
export class Ledger {
  total: Int = 0;
  title = '';
  readonly entries = new ListModel<Entry>([{ name: 'first', amount: 0 }]);
  readonly posted = signal<[name: string]>();

  add(step: Int): Int {
    return (this.total += step);
  }

  shout(text: string): string {
    return text.toUpperCase();
  }

  twice(entry: Entry): Entry {
    return { ...entry, amount: 2 * entry.amount };
  }

  post(name: string): void {
    this.posted.emit(name);
  }

  apply(callback: (value: Int) => Int, value: Int): Int {
    return callback(value);
  }

  async later(value: Int): Promise<Int> {
    return value;
  }

  rename(object: QObject, name: string): void {
    object.objectName = name;
  }

  open(): Account {
    return new Account();
  }
}

export function heapBytes(): number {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

export async function readAfterTimer(path: string): Promise<string> {
  await setTimeout(1);
  return readFile(path, 'utf8');
}

export function startInterval(): void {
  setInterval(() => {}, 5);
}

/** Gives the port. */
export async function startServer(): Promise<Int> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  return (server.address() as AddressInfo).port;
}

/** Resolves when the Worker is about to run `script`. */
export async function startWorker(script: string): Promise<void> {
  const greeting = `require('node:worker_threads').parentPort.postMessage(0);`;
  await once(new Worker(greeting + script, { eval: true }), 'message');
}

export function never(): Promise<void> {
  return new Promise(() => {});
}
