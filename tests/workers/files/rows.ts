import { parentPort } from 'node:worker_threads';
import { ListModel } from 'qtnode';

const model = await Promise.resolve(new ListModel<number>([1, 2]));
parentPort!.postMessage([model.length, typeof require, process.argv[1]]);
