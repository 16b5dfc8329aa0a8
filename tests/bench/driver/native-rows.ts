import { measureNative } from './native-program';
import { amount, type Figures, ratio, type Result, type Row, type Target } from './result';

/** Makes a line of the table from a row's figures. */
type Line = (figures: Figures, unit: string) => Result;

function row(name: string, ...lines: Line[]): Row {
  return {
    name,
    measure(quick) {
      const { figures, unit } = measureNative(name, quick);
      return lines.map((line) => line(figures, unit));
    },
  };
}

/** `judge` gets the figures of qtnode and of each of `peers`, with NaN for a missing one. */
function line(work: string, peers: string[], judge: (...figures: number[]) => Target): Line {
  return (figures, unit) => ({
    work,
    unit,
    ours: figures.qtnode!,
    peers: Object.fromEntries(peers.map((peer) => [peer, figures[peer]])),
    target: judge(figures.qtnode!, ...peers.map((peer) => figures[peer] ?? NaN)),
  });
}

function atMost(work: string, limit: number, peer: string, ...alsoShown: string[]): Line {
  return line(work, [peer, ...alsoShown], (ours, theirs) => ratio(ours / theirs, '≤', limit, peer));
}

function fasterThan(work: string, peer: string): Line {
  return line(work, [peer], (ours, theirs) => ratio(ours / theirs, '<', 1, peer));
}

function asFastAs(work: string, limit: number, peer: string): Line {
  return line(work, [peer], (ours, theirs) => ratio(theirs / ours, '≥', limit, `${peer}'s speed`));
}

function fasterThanPython(work: string): Line {
  return line(work, ['PyQt6', 'PySide6'], (ours, ...bindings) => {
    const installed = bindings.filter((figure) => !Number.isNaN(figure));
    const best = installed.length > 0 ? Math.min(...installed) : NaN;
    return ratio(ours / best, '<', 1, 'Python');
  });
}

function qmlRow(name: string, work: string, limit: number): Row {
  return row(name, atMost(work, limit, 'C++'), fasterThanPython(work));
}

function computeRow(name: string, work: string, speedUp: number): Row {
  return row(name, asFastAs(work, speedUp, 'QJSEngine'), atMost(work, 1.05, 'node'));
}

function ioRow(name: string, work: string): Row {
  const lateness: Line = (figures) => {
    const ours = figures['qtnode lateness']!;
    const control = figures['node lateness'] ?? null;
    const excess = Math.max(0, ours - (control ?? NaN));
    return {
      work: `${work}: a 16 ms timer's worst lateness`,
      unit: 'ms',
      ours,
      peers: { 'idle control': control },
      target: { ...amount(excess, 8, 'ms', 'over the control'), relation: '<' },
    };
  };
  return row(name, asFastAs(work, 0.85, 'node'), lateness);
}

const load = 'Load 100,000 rows';
const call = 'QML calls a method';

/** The rows that the C++ program measures, with their targets. */
export const nativeRows: Row[] = [
  row('add', atMost('C++ calls `add(a, b)`', 1.3, 'raw V8', 'QJSEngine')),
  row(
    'add-allocations',
    line('Allocations in that call', ['raw V8', 'QJSEngine'], (ours) => amount(ours, 0, 'a call')),
  ),
  row('add-crowded', atMost('That call among 100,000 wrappers', 1.1, '10 wrappers')),
  row('string', atMost('A 32-character string there and back', 0.9, 'QJSEngine')),
  qmlRow('qml-read', 'QML reads a field', 1.2),
  qmlRow('qml-write', 'QML writes a field that a binding reads', 2.5),
  row(
    'qml-call',
    line(call, ['C++', 'raw V8'], (ours, cpp, v8) =>
      ratio(ours / (cpp + 2 * v8), '≤', 1, '(C++ + 2 raw V8)'),
    ),
    fasterThanPython(call),
  ),
  qmlRow('qml-signal', 'A signal reaches QML, in a burst', 1.5),
  row('model-data', atMost('`data()` on a model', 1.2, 'C++')),
  row(
    'model-load',
    line(load, ['JavaScript', 'C++'], (ours, making, filling) =>
      ratio(ours / (making + filling), '≤', 3, '(JavaScript + C++)'),
    ),
    fasterThan(load, 'QML ListModel'),
  ),
  row('bytes-argument', atMost('16 MB of bytes to JavaScript', 1.5, 'slice')),
  row('bytes-result', atMost('16 MB of bytes to C++', 1.5, 'memcpy')),
  row('doubles-argument', atMost('16 MB of doubles to JavaScript', 1.5, 'slice')),
  row('doubles-result', atMost('16 MB of doubles to C++', 1.5, 'memcpy')),
  computeRow('records', 'Sort, filter and serialise 100,000 records', 4),
  computeRow('numeric', 'A numeric loop', 10),
  row('fields-public', atMost("A loop over a class's public fields", 2, 'unwrapped')),
  row('fields-private', atMost("A loop over a class's `#private` fields", 2, 'unwrapped')),
  row('array-read-numbers', atMost("Reading a field's array of numbers", 1.2, 'unwrapped')),
  row('array-read-objects', atMost("Reading a field's array of objects", 1.2, 'unwrapped')),
  row('array-write-numbers', atMost("Writing a field's array of numbers", 2, 'unwrapped')),
  row('array-write-objects', atMost("Writing a field's array of objects", 2, 'unwrapped')),
  row('array-write-index', atMost('The same by index, with a barrier each', 2, 'unwrapped')),
  row('push', atMost('A push onto 100,000 items that Qt reads', 1.5, '100 items')),
  ioRow('files', '100,000 file operations'),
  ioRow('http', '20,000 HTTP requests'),
  row(
    'wrapper-memory',
    line('Memory for a wrapper', [], (ours) => amount(ours, 2048, 'bytes')),
  ),
];
