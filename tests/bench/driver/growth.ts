import { ratio, type Result } from './result';

/** Noise alone would fail half of all rows that grow exactly as their work does. */
const allowance = 1.25;

/** Below this, a peak says more about the allocator's steps than about the work. */
const leastPeak = 2 ** 20;

/** A figure at a row's size, and at ten times that. */
export type Pair = [number, number];

function growthOf(work: string, factor: number, expected: number): Result {
  const target = ratio(factor / expected, '≤', allowance, 'work');
  return { work, unit: '×', ours: factor, peers: { work: expected }, target };
}

export function timeGrowth(work: string, [small, large]: Pair, expected = 10): Result {
  return growthOf(`Tenfold ${work}: time`, large / small, expected);
}

export function memoryGrowth(work: string, [small, large]: Pair): Result {
  const factor = Math.max(large, leastPeak) / Math.max(small, leastPeak);
  return growthOf(`Tenfold ${work}: peak memory`, factor, 10);
}
