import assert from 'node:assert/strict';
import { once } from 'node:events';
import { join, relative } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { isMainThread, parentPort, SHARE_ENV, Worker, workerData } from 'node:worker_threads';
import type { WorkerOptions } from 'node:worker_threads';
import type { Int } from 'qtnode';
import { otherUrl } from './bundled/other/url';
import { Tally } from './bundled/tally';

export { Tally };

if (!isMainThread) parentPort!.postMessage(new Tally().add(workerData));

export async function sum(numbers: Int[]): Promise<Int> {
  const worker = new Worker(new URL('./bundled/sum.ts', import.meta.url), { workerData: numbers });
  const [total] = await once(worker, 'message');
  return total;
}

const probeUrl = new URL('./bundled/probe.ts', import.meta.url);
const onDisk = (name: string): string => join(import.meta.dirname, 'files', name);
const probe = (task: string, options?: WorkerOptions): Worker =>
  new Worker(probeUrl, { workerData: task, ...options });
const evaluate = (code: string, options?: WorkerOptions): Worker =>
  new Worker(code, { eval: true, ...options });

async function reply(worker: Worker): Promise<unknown> {
  return (await once(worker, 'message'))[0];
}

function ending(worker: Worker): Promise<{ code: number; error?: NodeJS.ErrnoException }> {
  let failure = {};
  worker.on('error', (error) => (failure = { error }));
  return new Promise((done) => worker.on('exit', (code) => done({ code, ...failure })));
}

const checks: Record<string, () => Promise<void>> = {
  async 'a URL in a constant, or as a path'() {
    assert.equal(await reply(probe('name')), 'probe');
    assert.equal(await reply(new Worker(fileURLToPath(probeUrl), { workerData: 'name' })), 'probe');
    assert.equal(await reply(new Worker(otherUrl)), 'the other probe');
  },

  async 'bundled JavaScript'() {
    const workers = [
      new Worker(new URL('./bundled/plain.js', import.meta.url)),
      new Worker(new URL('./bundled/plain.mjs', import.meta.url)),
      new Worker(new URL('./bundled/plain.cjs', import.meta.url)),
    ];
    assert.deepEqual(await Promise.all(workers.map(reply)), ['js', 'mjs', 'cjs']);
  },

  async 'packages and a top-level await'() {
    const worker = new Worker(new URL('./bundled/packages.ts', import.meta.url));
    assert.deepEqual(await reply(worker), { bundled: 7, external: '1.3.0', addon: 0x02cc5d05 });
  },

  async 'nested Workers'() {
    assert.deepEqual(await reply(probe('nest')), [3, 'probe', 'function']);
  },

  async 'the module itself'() {
    assert.equal(await reply(new Worker(import.meta.filename, { workerData: 2 })), 2);
    assert.equal(await reply(new Worker(new URL(import.meta.url), { workerData: 3 })), 3);
  },

  async 'qtnode in a bundle'() {
    assert.deepEqual(await reply(probe('qtnode')), {
      heard: [1],
      rows: ['a', 'b'],
      host: 'Qt objects are not available in a Worker. Post a message to its parent',
    });
  },

  async 'qtnode in evaluated code'() {
    const post = "require('worker_threads').parentPort.postMessage";
    for (const code of [
      `${post}(new (require('qtnode').ListModel)([1, 2]).length)`,
      `import('qtnode').then(({ ListModel }) => ${post}(new ListModel([1, 2]).length))`,
      `import { ListModel } from 'qtnode'; import { parentPort } from 'node:worker_threads';
       parentPort.postMessage(new ListModel([1, 2]).length)`,
    ])
      assert.equal(await reply(evaluate(code)), 2);
  },

  async 'qtnode in files on disk'() {
    for (const name of ['rows.cjs', 'rows.mjs', 'rows.ts'])
      assert.deepEqual(await reply(new Worker(onDisk(name))), [2, 'undefined', onDisk(name)]);
    const [length] = (await reply(new Worker(`./${relative('.', onDisk('rows.cjs'))}`))) as Int[];
    assert.equal(length, 2);
  },

  async 'a data URL'() {
    const code = "import t from 'node:worker_threads'; t.parentPort.postMessage(process.argv[1])";
    const url = new URL(`data:text/javascript,${encodeURIComponent(code)}`);
    assert.equal(await reply(new Worker(url, { argv: ['first'] })), 'first');
  },

  async 'workerData and transferList'() {
    const echo = "const t = require('worker_threads'); t.parentPort.postMessage(t.workerData)";
    assert.equal(await reply(evaluate(echo)), undefined);
    const bytes = new Uint8Array([1, 2]);
    const worker = evaluate(echo, { workerData: { bytes }, transferList: [bytes.buffer] });
    assert.equal(bytes.length, 0);
    assert.deepEqual(await reply(worker), { bytes: new Uint8Array([1, 2]) });
  },

  async 'argv, execArgv and resourceLimits'() {
    const execArgv = ['--no-deprecation'];
    const options = { argv: ['a', 1], execArgv, resourceLimits: { maxOldGenerationSizeMb: 48 } };
    assert.deepEqual(await reply(probe('options', options)), {
      argv: [fileURLToPath(probeUrl), 'a', '1'],
      execArgv,
      noDeprecation: true,
      heap: 48,
    });
  },

  async 'the environment'() {
    // Node refuses this flag in an environment that a Worker is given.
    const set = { COLOUR: 'red', NODE_OPTIONS: '--title=other' };
    Object.assign(process.env, set);
    for (const env of [undefined, process.env, SHARE_ENV] as WorkerOptions['env'][])
      assert.deepEqual(await reply(probe('env', { env })), Object.values(set));
    assert.deepEqual(await reply(probe('env', { env: { COLOUR: 'blue' } })), ['blue', undefined]);
    for (const name of Object.keys(set)) delete process.env[name];
  },

  async 'captured output'() {
    const worker = probe('log', { stdout: true, stderr: true });
    const output = await Promise.all([text(worker.stdout), text(worker.stderr)]);
    assert.deepEqual(output, ['news from a Worker\n', 'a warning from a Worker\n']);
  },

  async 'a throw'() {
    const { code, error } = await ending(probe('throw'));
    assert.equal(code, 1);
    assert.ok(error instanceof RangeError);
    assert.match(error.stack!, /bundled\/probe\.ts:7:/);
    assert.deepEqual(await ending(probe('throw a number')), { code: 1, error: 5 });
    assert.match((await ending(new Worker(onDisk('failing.ts')))).error!.stack!, /failing\.ts:4:/);
    assert.equal((await ending(evaluate('let let'))).error!.name, 'SyntaxError');
    for (const name of ['absent.js', 'absent.ts'])
      assert.equal((await ending(new Worker(onDisk(name)))).error!.code, 'MODULE_NOT_FOUND');
  },

  async 'exit codes'() {
    assert.deepEqual(await ending(probe('name')), { code: 0 });
    assert.deepEqual(await ending(probe('exit')), { code: 7 });
    assert.deepEqual(await ending(probe('wait')), { code: 13 });
  },

  async 'a full heap'() {
    const worker = probe('fill', { resourceLimits: { maxOldGenerationSizeMb: 24 } });
    assert.equal((await ending(worker)).error!.code, 'ERR_WORKER_OUT_OF_MEMORY');
  },

  async 'bad arguments'() {
    const cases: [unknown, unknown, string][] = [
      [5, {}, 'ERR_INVALID_ARG_TYPE'],
      [undefined, undefined, 'ERR_INVALID_ARG_TYPE'],
      ['bare.js', {}, 'ERR_WORKER_PATH'],
      [new URL('qrc:/a.js'), {}, 'ERR_INVALID_URL_SCHEME'],
      [probeUrl, { eval: true }, 'ERR_INVALID_ARG_VALUE'],
      [probeUrl, { env: 5 }, 'ERR_INVALID_ARG_TYPE'],
      [probeUrl, { argv: 'a' }, 'ERR_INVALID_ARG_TYPE'],
      [probeUrl, { execArgv: '--a' }, 'ERR_INVALID_ARG_TYPE'],
      [probeUrl, { execArgv: ['--no-such-flag'] }, 'ERR_WORKER_INVALID_EXEC_ARGV'],
    ];
    for (const [file, options, code] of cases)
      assert.throws(() => new Worker(file as string, options as WorkerOptions), { code });
    assert.throws(() => new Worker(probeUrl, { workerData: ending }), { name: 'DataCloneError' });
  },
};

export function check(name: string): Promise<void> {
  return checks[name]();
}

/** Leaves the Worker's output and errors to the runtime. */
export function start(task: string): void {
  probe(task);
}

export async function startSpinning(): Promise<void> {
  await reply(probe('spin'));
}
