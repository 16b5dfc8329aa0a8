import { memoryGrowth, type Pair, timeGrowth } from './growth';
import { measureNative } from './native-program';
import type { Row } from './result';

function measure(row: string, contender: string, quick: boolean): { time: Pair; peak: Pair } {
  const { figures, unit } = measureNative(row, quick, '--growth', contender);
  // Nanoseconds are for one operation, and there are ten times as many.
  const operations = unit === 'ns' ? 10 : 1;
  return {
    time: [figures.figure!, figures['figure at 10x']! * operations],
    peak: [figures['peak bytes']!, figures['peak bytes at 10x']!],
  };
}

function growthRow(row: string, work: string, expected = 10): Row {
  return {
    name: `growth-${row}`,
    measure(quick) {
      const { time, peak } = measure(row, 'qtnode', quick);
      return [timeGrowth(work, time, 'work', expected), memoryGrowth(work, peak)];
    },
  };
}

/** A copy that outgrows the caches and the allocator's free memory is itself more than tenfold. */
function blockRow(row: string, work: string, peer: string): Row {
  return {
    name: `growth-${row}`,
    measure(quick) {
      const { time, peak } = measure(row, 'qtnode', quick);
      const [small, large] = measure(row, peer, quick).time;
      const growth =
        large / small > 10 ? timeGrowth(work, time, peer, large / small) : timeGrowth(work, time);
      return [growth, memoryGrowth(work, peak)];
    },
  };
}

const wrappers: Row = {
  name: 'growth-wrapper-memory',
  measure: (quick) => [memoryGrowth('wrappers', measure('wrapper-memory', 'qtnode', quick).peak)],
};

/** Sorting is n log n, and the logarithm goes from 5 to 6. */
const tenfoldSort = 12;

/** The C++ program's rows that have a size, again at ten times that. */
export const growthRows: Row[] = [
  growthRow('qml-signal', 'burst'),
  growthRow('model-data', 'rows read'),
  growthRow('model-load', 'rows loaded'),
  blockRow('bytes-argument', 'bytes to JavaScript', 'slice'),
  blockRow('bytes-result', 'bytes to C++', 'memcpy'),
  blockRow('doubles-argument', 'doubles to JavaScript', 'slice'),
  blockRow('doubles-result', 'doubles to C++', 'memcpy'),
  growthRow('records', 'records', tenfoldSort),
  growthRow('numeric', 'numeric loop'),
  growthRow('files', 'file operations'),
  growthRow('http', 'HTTP requests'),
  wrappers,
];
