import { type ChildProcess, spawn } from 'node:child_process';
import {
  appendFileSync,
  existsSync,
  type FSWatcher,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import * as protocol from '../../adapter/hot/protocol';
import { report } from '../setup/report';
import { describeCrash } from './crashes';

export interface Launch {
  program: string;
  args: string[];
  inspectorPort?: number;
  versions: Map<string, protocol.Version>;
  views: Map<string, string>;
}

export interface ApplicationListener {
  replied(reply: protocol.Reply): void;
  /** It has chosen to end. */
  quit(exitCode: number): void;
  /** It has crashed, or given up for want of its view. */
  failed(reason: string): void;
}

/** How long a program that handles SIGTERM may take over it. */
const graceMs = 3000;

/** One run of the program, with the folder through which it is told of new code. */
export class Application {
  readonly #folder = mkdtempSync(join(tmpdir(), 'qtnode-dev-'));
  readonly #child: ChildProcess;
  readonly #watcher: FSWatcher;
  readonly #ended: Promise<void>;
  #repliesRead = 0;
  #isStopping = false;
  #lacksView = false;
  /** Whether a module has thrown when it first ran. */
  #hasThrown = false;

  constructor(
    { program, args, inspectorPort, versions, views }: Launch,
    private readonly listener: ApplicationListener,
  ) {
    for (const [name, version] of versions) this.publish(name, version);
    const lines = [...views].map(([resource, file]) => `${resource}\t${file}\n`);
    writeFileSync(this.#path(protocol.sourcesFile), lines.join(''));
    writeFileSync(this.#path(protocol.viewFile), '');
    writeFileSync(this.#path(protocol.repliesFile), '');
    this.#watcher = watch(this.#path(protocol.repliesFile), () => this.#readReplies());

    const env = {
      ...process.env,
      [protocol.folderVariable]: this.#folder,
      [protocol.inspectorVariable]: inspectorPort?.toString(),
      // The cache goes by a file's time, which two quick saves may share.
      QML_DISABLE_DISK_CACHE: '1',
    };
    this.#child = spawn(program, args, { env, stdio: 'inherit' });
    this.#ended = new Promise<[number | null, NodeJS.Signals | null]>((resolve) => {
      this.#child.on('exit', (code, signal) => resolve([code, signal]));
      this.#child.on('error', (error) => {
        report(`Cannot run ${program}: ${error.message}`);
        resolve([1, null]);
      });
    }).then(([code, signal]) => this.#finish(code, signal));
  }

  publish(moduleName: string, version: protocol.Version): void {
    // The application must never read half of one.
    writeFileSync(this.#path('incoming'), JSON.stringify(version));
    renameSync(this.#path('incoming'), this.#path(protocol.versionFile(moduleName)));
  }

  reloadView(): void {
    appendFileSync(this.#path(protocol.viewFile), '.');
  }

  async stop(): Promise<void> {
    this.#isStopping = true;
    this.#child.kill('SIGTERM');
    const timer = setTimeout(() => this.#child.kill('SIGKILL'), graceMs);
    await this.#ended;
    clearTimeout(timer);
  }

  #finish(code: number | null, signal: NodeJS.Signals | null): void {
    this.#watcher.close();
    if (existsSync(this.#path(protocol.repliesFile))) this.#readReplies();
    rmSync(this.#folder, { recursive: true, force: true });
    if (this.#isStopping) return;
    const crash = describeCrash(code, signal);
    if (crash) this.listener.failed(crash);
    else if (this.#lacksView && code)
      this.listener.failed('The program ended, as its QML could not be loaded');
    else if (this.#hasThrown && code) this.listener.failed('The program ended, as its code threw');
    else this.listener.quit(code ?? 128 + constants.signals[signal!]);
  }

  #path(name: string): string {
    return join(this.#folder, name);
  }

  #readReplies(): void {
    if (this.#isStopping) return;
    // What follows the last line break is still being written.
    const lines = readFileSync(this.#path(protocol.repliesFile), 'utf8').split('\n').slice(0, -1);
    while (this.#repliesRead < lines.length) {
      const reply = JSON.parse(lines[this.#repliesRead++]) as protocol.Reply;
      if (reply.kind === 'unloadable' || reply.kind === 'reloaded')
        this.#lacksView = reply.kind === 'unloadable';
      this.#hasThrown ||= reply.kind === 'threw';
      this.listener.replied(reply);
    }
  }
}
