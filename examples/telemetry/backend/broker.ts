import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Int } from 'qtnode';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function writeConfig(folder: string, port: number): string {
  const lines = [
    `listener ${port} 127.0.0.1`,
    'allow_anonymous true',
    'log_dest stderr',
    'set_tcp_nodelay true',
    // Subscriptions outlast a restart, so nothing is lost if the device is back first.
    'persistence true',
    `persistence_location ${folder}/`,
    'max_queued_messages 100000',
  ];
  // Started by root, mosquitto would become a user who cannot write to the folder.
  if (process.getuid?.() === 0) lines.push(`user ${userInfo().username}`);
  const path = join(folder, 'mosquitto.conf');
  writeFileSync(path, `${lines.join('\n')}\n`);
  return path;
}

/** Resolves once mosquitto says that it is listening. */
function listening(child: ChildProcess): Promise<void> {
  return new Promise((resolve, reject) => {
    let log = '';
    child.stderr?.on('data', (text) => {
      log = `${log}${text}`.slice(-2000);
      if (/mosquitto version \S+ running/.test(log)) resolve();
    });
    child.on('close', () => reject(new Error(`mosquitto did not start:\n${log}`)));
    child.on('error', (error: NodeJS.ErrnoException) => {
      const advice =
        `Cannot find ${child.spawnfile}. Install the MQTT broker mosquitto (on Debian: ` +
        'apt-get install mosquitto), or set MOSQUITTO to its path.';
      reject(error.code === 'ENOENT' ? new Error(advice) : error);
    });
  });
}

/** A mosquitto of the example's own, on a free loopback port. */
export class Broker {
  #port = 0;
  #folder: string | undefined;
  #child: ChildProcess | undefined;
  #running = false;
  #disposed = false;
  #lastChange: Promise<unknown> = Promise.resolve();

  /** Chosen at the first start, and kept. */
  get port(): Int {
    return this.#port;
  }

  get running(): boolean {
    return this.#running;
  }

  start(): Promise<void> {
    return this.#inTurn(async () => {
      this.#port ||= await freePort();
      if (this.#running || this.#disposed) return;
      this.#folder ??= mkdtempSync(join(tmpdir(), 'telemetry-'));
      const config = writeConfig(this.#folder, this.#port);
      // Packages put it in sbin, which is not on an ordinary user's PATH.
      const PATH = [process.env.PATH, '/usr/local/sbin', '/usr/sbin']
        .filter(Boolean)
        .join(delimiter);
      this.#child = spawn(process.env.MOSQUITTO || 'mosquitto', ['-c', config], {
        env: { ...process.env, PATH },
        stdio: ['ignore', 'ignore', 'pipe'],
      });
      this.#child.on('exit', () => (this.#running = false));
      await listening(this.#child);
      this.#running = true;
    });
  }

  /** Lets mosquitto save its sessions and end. */
  stop(): Promise<void> {
    return this.#inTurn(async () => {
      if (this.#running && this.#child?.kill('SIGTERM')) await once(this.#child, 'exit');
    });
  }

  dispose(): void {
    this.#disposed = true;
    // With any other signal it would write to the folder while that is being removed.
    if (this.#child?.pid) this.#child.kill('SIGKILL');
    if (this.#folder) rmSync(this.#folder, { recursive: true, force: true });
  }

  // Two quick clicks must not start two brokers.
  #inTurn(change: () => Promise<void>): Promise<void> {
    const done = this.#lastChange.then(change);
    this.#lastChange = done.catch(() => {});
    return done;
  }
}
