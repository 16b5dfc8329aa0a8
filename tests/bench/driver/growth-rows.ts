import { memoryGrowth, type Pair, timeGrowth } from './growth';
import { measureNative } from './native-program';
import type { Row } from './result';

function measure(row: string, quick: boolean): { time: Pair; peak: Pair } {
  const { figures, unit } = measureNative(row, quick, '--growth', 'qtnode');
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
      const { time, peak } = measure(row, quick);
      return [timeGrowth(work, time, expected), memoryGrowth(work, peak)];
    },
  };
}

const wrappers: Row = {
  name: 'growth-wrapper-memory',
  measure: (quick) => [memoryGrowth('wrappers', measure('wrapper-memory', quick).peak)],
};

/** Sorting is n log n, and the logarithm goes from 5 to 6. */
const tenfoldSort = 12;

/** The C++ program's rows that have a size, again at ten times that. */
export const growthRows: Row[] = [
  growthRow('qml-signal', 'burst'),
  growthRow('model-data', 'rows read'),
  growthRow('model-load', 'rows loaded'),
  growthRow('bytes-argument', 'bytes to JavaScript'),
  growthRow('bytes-result', 'bytes to C++'),
  growthRow('doubles-argument', 'doubles to JavaScript'),
  growthRow('doubles-result', 'doubles to C++'),
  growthRow('records', 'records', tenfoldSort),
  growthRow('numeric', 'numeric loop'),
  growthRow('files', 'file operations'),
  growthRow('http', 'HTTP requests'),
  wrappers,
];
