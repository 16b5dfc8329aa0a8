/**
 * Spreads a large module's definitions over several files, which compile in parallel and each in
 * bounded memory. A small module has all in one, since each file takes seconds for its headers.
 *
 * @module
 */

/** The files beside the main one. CMake must know them before the generator runs. */
export const partCount = 6;

/** In lines. */
const maxUnsplit = 2500;
const maxPart = 4000;
const maxRun = 500;

/** Lines that stand together in one file. */
export interface Chunk {
  lines: string[];
  /** Whether they wrap a package. */
  foreign: boolean;
}

const lengthOf = (chunks: Chunk[]): number =>
  chunks.reduce((sum, { lines }) => sum + lines.length, 0);

export function needsParts(chunks: Chunk[]): boolean {
  return lengthOf(chunks) > maxUnsplit;
}

export function joinChunks(chunks: Chunk[]): Chunk {
  return {
    lines: chunks.flatMap(({ lines }) => lines),
    foreign: chunks.every(({ foreign }) => foreign),
  };
}

/** Cuts a long row of definitions between them. An explicit instantiation stays with its template. */
export function runsOf(source: string[]): string[][] {
  const runs: string[][] = [[]];
  source.forEach((line, i) => {
    const isStart = source[i - 2] === '}' && !/^template [^<]/.test(line);
    if (isStart && runs.at(-1)!.length >= maxRun) runs.push([]);
    runs.at(-1)!.push(line);
  });
  return runs;
}

/** No more than `count` parts of about equal length, the user's first. Neighbours share templates. */
export function divide(chunks: Chunk[], count: number): Chunk[] {
  const total = lengthOf(chunks);
  const size = total / Math.min(count, Math.ceil(total / maxPart));
  const parts: Chunk[][] = [];
  let start = 0;
  for (const chunk of chunks.toSorted((a, b) => Number(a.foreign) - Number(b.foreign))) {
    const middle = start + chunk.lines.length / 2;
    (parts[Math.min(count - 1, Math.floor(middle / size))] ??= []).push(chunk);
    start += chunk.lines.length;
  }
  return parts.filter(Boolean).map(joinChunks);
}

/** What precedes a file's includes. With `isCold`, it holds nothing whose speed a program feels. */
export function compilerHints(isCold: boolean): string[] {
  const lighter = [
    '#if __GNUC__ >= 12 && defined(__OPTIMIZE__) && !defined(__OPTIMIZE_SIZE__)',
    '// More would add a third to the time that this file takes to compile.',
    '#pragma GCC optimize("O1")',
    '#endif',
  ];
  return [
    '#if defined(__GNUC__) && !defined(__clang__)',
    '// GCC sees this in std::variant and std::optional where it is not so.',
    '#pragma GCC diagnostic ignored "-Wmaybe-uninitialized"',
    ...(isCold ? lighter : []),
    '#endif',
    '',
  ];
}
