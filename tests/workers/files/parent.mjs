import { once } from 'node:events';
import { Worker } from 'node:worker_threads';

export const [[length]] = await once(new Worker(new URL('./rows.cjs', import.meta.url)), 'message');
