/**
 * A `Worker` that starts each thread on qtnode's bootstrap, which then runs the caller's entry.
 *
 * @module
 */
import { syncBuiltinESMExports } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { WorkerOptions } from 'node:worker_threads';
import { surroundings } from '../runtime/surroundings';
import { type Entry, type Launch, launchKey } from './launch';
import { offerText, readText, shareTexts } from './shared-texts';

type Threads = typeof import('node:worker_threads');

const bootstrapPath = '/qtnode/worker.js';
let isReplaced = false;
let ownExecArgv: string[] = [];

/** Undefined for arguments that Node refuses, so that it gets to say why. */
function entryOf(filename: unknown, options: WorkerOptions | null): Entry | undefined {
  if (options === null || (options.execArgv && !Array.isArray(options.execArgv))) return undefined;
  if (typeof filename === 'string') {
    if (options.eval) return { kind: 'eval', code: filename };
    const isPath = isAbsolute(filename) || /^\.\.?[\\/]/.test(filename);
    return isPath ? { kind: 'file', path: resolve(filename) } : undefined;
  }
  // Node takes whatever looks like a URL.
  const url = filename as URL | undefined;
  if (options.eval || !url?.href) return undefined;
  if (url.protocol === 'data:') return { kind: 'data', url: url.href };
  return url.protocol === 'file:' ? { kind: 'file', path: fileURLToPath(url) } : undefined;
}

/**
 * Node would copy or share the real environment, which a script's `process.env` is not. It also
 * obeys `NODE_OPTIONS` in one that it is given, which it never does in one that is inherited.
 */
function environmentOf(
  { env }: WorkerOptions,
  { SHARE_ENV }: Threads,
): Pick<WorkerOptions, 'env'> & Partial<Launch> {
  if (env != null && env !== process.env && env !== SHARE_ENV) return { env };
  const { NODE_OPTIONS: nodeOptions, ...copy } = process.env;
  return { env: copy, nodeOptions };
}

function subclass(threads: Threads): Threads['Worker'] {
  return class Worker extends threads.Worker {
    constructor(filename: string | URL, options: WorkerOptions = {}) {
      const entry = entryOf(filename, options);
      if (!entry) {
        super(filename, options);
        return;
      }
      const { env, nodeOptions } = environmentOf(options, threads);
      const execArgv = options.execArgv || ownExecArgv;
      const launch: Launch = {
        entry,
        baseDirectory: surroundings.baseDirectory,
        texts: shareTexts(),
        execArgv: execArgv.map(String),
        nodeOptions,
      };
      const changed: WorkerOptions & { __proto__: object } = {
        __proto__: Object(options) as object,
        eval: true,
        env,
        // The linker needs them, and a Worker with an `env` inherits none of the runtime's flags.
        execArgv: ['--experimental-vm-modules', '--experimental-import-meta-resolve', ...execArgv],
      };
      threads.setEnvironmentData(launchKey, launch);
      try {
        super(readText(`qrc:${bootstrapPath}`), changed);
      } finally {
        threads.setEnvironmentData(launchKey, undefined as never);
      }
    }
  };
}

/** Sets the flags that this thread's Workers inherit. */
export function passOnExecArgv(execArgv: string[]): void {
  ownExecArgv = [...execArgv];
}

/** Does nothing after the first call. */
export function replaceWorkerClass(): void {
  if (isReplaced) return;
  isReplaced = true;
  for (const path of [bootstrapPath, '/qtnode/sucrase.cjs'])
    offerText(`qrc:${path}`, () => surroundings.readResource(path));
  // An import would load it at every start.
  const threads = require('node:worker_threads') as Threads; // eslint-disable-line @typescript-eslint/no-require-imports
  Object.assign(threads, { Worker: subclass(threads) });
  syncBuiltinESMExports();
}
