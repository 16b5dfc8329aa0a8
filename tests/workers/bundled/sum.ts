import { parentPort, workerData } from 'node:worker_threads';

const numbers: number[] = workerData;
parentPort!.postMessage(numbers.reduce((total, number) => total + number, 0));
