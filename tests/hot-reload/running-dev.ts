import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as assert from 'uvu/assert';
import { scratchFolder } from '../setup/scratch-folder';

/** A copy of project/ under `qtnode dev`, seen as its user sees it. */
export class RunningDev {
  readonly folder = scratchFolder();
  readonly process: ChildProcessWithoutNullStreams;
  readonly exitCode: Promise<number>;
  /** What has been printed since the last save. */
  output = '';

  constructor(program: string, ...args: string[]) {
    cpSync(join(__dirname, 'project'), this.folder, { recursive: true });
    const script = [...process.execArgv, join(__dirname, 'driver.ts')];
    this.process = spawn(process.execPath, [...script, program, this.folder, ...args]);
    for (const stream of [this.process.stdout, this.process.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => (this.output += text));
    this.exitCode = once(this.process, 'exit').then(([code]) => code);
    process.on('exit', () => this.process.kill());
  }

  async printed(pattern: RegExp, from = 0): Promise<RegExpExecArray> {
    for (
      const end = Date.now() + 60_000;
      Date.now() < end && this.process.exitCode === null;
      await sleep(5)
    ) {
      const match = pattern.exec(this.output.slice(from));
      if (match) return match;
    }
    throw new Error(`${pattern} is not in:\n${this.output}`);
  }

  /** The value of a QML expression in the application's window. */
  async ask(expression: string): Promise<string> {
    const from = this.output.length;
    this.process.stdin.write(`${expression}\n`);
    return (await this.printed(/^= (.*)\n/m, from))[1];
  }

  /** Replaces each of the texts, and saves by renaming, as many editors do. */
  save(file: string, edits: Record<string, string>): void {
    const path = join(this.folder, file);
    let text = readFileSync(path, 'utf8');
    for (const [old, next] of Object.entries(edits)) {
      assert.ok(text.includes(old), `${file} lacks ${old}`);
      text = text.replace(old, () => next);
    }
    this.output = '';
    writeFileSync(`${path}~`, text);
    renameSync(`${path}~`, path);
  }

  /** Saves, and expects the code to be swapped. */
  async swap(file: string, edits: Record<string, string>): Promise<void> {
    this.save(file, edits);
    const [line] = await this.printed(/Swapped the code of shop in \d+ ms|Restarting|runs on/);
    assert.ok(line.startsWith('Swapped'), this.output);
  }
}
