import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import type { Command } from '../../../src-ts/setup/run';

function statusField(folder: string, field: string): number {
  const status = readFileSync(`${folder}/status`, 'utf8');
  return Number(new RegExp(`^${field}:\\s*(\\d+)`, 'm').exec(status)![1]);
}

/** A whole program, seen from outside. Times are in milliseconds from just before its spawn. */
export class WatchedProcess {
  readonly #start = performance.now();
  readonly #child: ChildProcess;
  readonly #end: Promise<unknown[]>;

  constructor([program, ...args]: Command) {
    this.#child = spawn(program, args, { stdio: ['pipe', 'pipe', 'inherit'] });
    this.#end = once(this.#child, 'exit');
  }

  async timeToReady(): Promise<number> {
    const output = this.#child.stdout!;
    const [line] = await Promise.race([once(output, 'data'), once(output, 'end')]);
    const time = performance.now() - this.#start;
    if (String(line) !== 'ready\n') throw new Error(`${this.#child.spawnfile} did not get ready.`);
    return time;
  }

  async timeToExit(): Promise<number> {
    const [code] = await this.#end;
    const time = performance.now() - this.#start;
    if (code !== 0) throw new Error(`${this.#child.spawnfile} failed.`);
    return time;
  }

  residentMegabytes(): number {
    return statusField(`/proc/${this.#child.pid}`, 'VmRSS') / 1024;
  }

  /** How often its threads have gone to sleep, which each does again after a wake-up. */
  sleeps(): number {
    const threads = `/proc/${this.#child.pid}/task`;
    return readdirSync(threads)
      .map((thread) => statusField(`${threads}/${thread}`, 'voluntary_ctxt_switches'))
      .reduce((sum, count) => sum + count);
  }

  /** A thread that spins never sleeps, so only this shows it. */
  processorMilliseconds(): number {
    const stat = readFileSync(`/proc/${this.#child.pid}/stat`, 'utf8');
    const [user, system] = stat
      .slice(stat.lastIndexOf(')') + 2)
      .split(' ')
      .slice(11, 13);
    return (Number(user) + Number(system)) * 10;
  }

  async stop(): Promise<void> {
    this.#child.kill();
    await this.#end;
  }
}
