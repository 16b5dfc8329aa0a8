import { setImmediate } from 'node:timers/promises';
import type { Entry } from './entry';

export type Order = (a: Entry, b: Entry) => number;

/** Ignores case, and puts 9 before 10. Comparing these is much cheaper than calling a collator. */
export function sortKey(name: string): string {
  return name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, '0'));
}

const compare = (a: string, b: string) => (a < b ? -1 : a > b ? 1 : 0);

/** Folders come first. No two entries tie, so a binary search finds each. */
export function orderBy(key: keyof Entry, descending: boolean): Order {
  const sign = descending ? -1 : 1;
  return (a, b) =>
    Number(b.kind === 'folder') - Number(a.kind === 'folder') ||
    sign *
      ((key === 'size' ? a.size - b.size : key === 'modified' ? a.modified - b.modified : 0) ||
        compare(a.sortKey, b.sortKey) ||
        compare(a.name, b.name));
}

/** Where an entry is, or belongs, among sorted ones. */
export function placeOf(entry: Entry, sorted: Entry[], order: Order): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order(sorted[middle], entry) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A merge sort that lets Qt draw between its steps. `sort` merges two sorted halves in one pass. */
export async function sortInSteps(
  entries: Entry[],
  order: Order,
  signal: AbortSignal,
): Promise<Entry[]> {
  if (entries.length <= 4000) return entries.sort(order);
  const half = entries.length >>> 1;
  const first = await sortInSteps(entries.slice(0, half), order, signal);
  await setImmediate(undefined, { signal });
  const second = await sortInSteps(entries.slice(half), order, signal);
  await setImmediate(undefined, { signal });
  return first.concat(second).sort(order);
}
