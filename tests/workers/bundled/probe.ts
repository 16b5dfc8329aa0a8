import { once } from 'node:events';
import { parentPort, resourceLimits, Worker, workerData } from 'node:worker_threads';
import { host, ListModel, signal } from 'qtnode';

const tasks: Record<string, () => unknown> = {
  throw() {
    throw new RangeError('from a Worker');
  },
  'throw a number': () => Promise.reject(5),
  name: () => 'probe',
  exit: () => process.exit(7),
  wait: () => new Promise(() => {}),
  env: () => [process.env.COLOUR, process.env.NODE_OPTIONS],
  options: () => ({
    argv: process.argv.slice(1),
    execArgv: process.execArgv,
    noDeprecation: Reflect.get(process, 'noDeprecation'),
    heap: resourceLimits.maxOldGenerationSizeMb,
  }),
  log() {
    console.log('news from a Worker');
    console.warn('a warning from a Worker');
  },
  fill() {
    for (let kept: object = {}; ;) kept = { kept };
  },
  spin() {
    parentPort!.postMessage('spinning');
    for (;;);
  },
  nest() {
    const code =
      "require('worker_threads').parentPort.postMessage(typeof require('qtnode').signal)";
    const workers = [
      new Worker(new URL('./sum.ts', import.meta.url), { workerData: [1, 2] }),
      new Worker(import.meta.filename, { workerData: 'name' }),
      new Worker(code, { eval: true }),
    ];
    return Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0]));
  },
  qtnode() {
    const heard: number[] = [];
    const counted = signal<[count: number]>();
    counted.connect((count) => heard.push(count));
    counted.emit(1);
    const model = new ListModel(['a']);
    model.push('b');
    try {
      return host.window;
    } catch (error) {
      return { heard, rows: [...model], host: (error as Error).message };
    }
  },
};

parentPort!.postMessage(await tasks[workerData]());
