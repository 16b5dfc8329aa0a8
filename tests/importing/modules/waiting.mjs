import { setTimeout as sleep } from 'node:timers/promises';
import { double } from './counter.cjs';

export const answer = await sleep(5, double(21));
export default 'the default';
