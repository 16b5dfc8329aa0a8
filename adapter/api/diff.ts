import type { ModelChange } from './model-options';

/** Each move costs a view a pass over its rows, so beyond this many, one reordering is sent. */
const maxMoves = 128;

/** Marks the values of a longest increasing subsequence. `order` is a permutation. */
function longestRun(order: number[]): Uint8Array {
  const tails: number[] = [];
  const previous = new Int32Array(order.length);
  for (const value of order) {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (tails[middle] < value) low = middle + 1;
      else high = middle;
    }
    previous[value] = low > 0 ? tails[low - 1] : -1;
    tails[low] = value;
  }
  const stays = new Uint8Array(order.length);
  for (let value = tails.at(-1) ?? -1; value >= 0; value = previous[value]) stays[value] = 1;
  return stays;
}

/** The changes that move the fewest rows to give row `i` the place of row `order[i]`. */
export function reorderChanges(order: number[]): ModelChange[] {
  const stays = longestRun(order);
  // Neighbours that move together are one block.
  const blocks: { start: number; count: number }[] = [];
  order.forEach((value, i) => {
    if (stays[value]) return;
    if (i > 0 && order[i - 1] === value - 1 && !stays[value - 1]) blocks.at(-1)!.count++;
    else blocks.push({ start: i, count: 1 });
  });
  if (blocks.length > maxMoves) return [{ kind: 'reorder', order }];

  // From the end, so that each block goes in front of a row that is already in its place.
  const rows = Int32Array.from(order, (_, i) => i);
  return blocks.reverse().flatMap(({ start, count }): ModelChange[] => {
    const from = rows.indexOf(order[start]);
    const next = start + count < order.length ? rows.indexOf(order[start + count]) : rows.length;
    const to = next > from ? next - count : next;
    const block = rows.slice(from, from + count);
    if (to < from) rows.copyWithin(to + count, to, from);
    else rows.copyWithin(from, from + count, to + count);
    rows.set(block, to);
    return to === from ? [] : [{ kind: 'move', from, to, count }];
  });
}

/** The ranges of indexes below `length` for which `test` holds, in ascending order. */
export function rangesWhere(
  length: number,
  test: (index: number) => boolean,
): { index: number; count: number }[] {
  const ranges: { index: number; count: number }[] = [];
  for (let i = 0; i < length; i++) {
    if (!test(i)) continue;
    const last = ranges.at(-1);
    if (last && last.index + last.count === i) last.count++;
    else ranges.push({ index: i, count: 1 });
  }
  return ranges;
}
