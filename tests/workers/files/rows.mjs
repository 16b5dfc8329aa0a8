import { parentPort } from 'node:worker_threads';
import { ListModel } from 'qtnode';

parentPort.postMessage([new ListModel([1, 2]).length, typeof require, process.argv[1]]);
