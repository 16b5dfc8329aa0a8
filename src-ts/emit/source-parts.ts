/**
 * Spreads a large module's definitions over several files, which compile in parallel and each in
 * bounded memory. A small module has all in one, since each file takes seconds for its headers.
 *
 * @module
 */

/** The files beside the main one. CMake must know them before the generator runs. */
export const partCount = 6;

/** In lines. About as much as compiles in the time that the headers take, and five times that. */
const maxUnsplit = 2500;
const maxPart = 4000;

/** Lines that must stay together. */
export type Chunk = string[];

export function needsParts(chunks: Chunk[]): boolean {
  return chunks.reduce((sum, chunk) => sum + chunk.length, 0) > maxUnsplit;
}

/** Runs of chunks, of about equal length and no more than `count`. Neighbours share templates. */
export function divide(chunks: Chunk[], count: number): string[][] {
  const total = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const size = total / Math.min(count, Math.ceil(total / maxPart));
  const parts: Chunk[][] = [];
  let start = 0;
  for (const chunk of chunks) {
    (parts[Math.min(count - 1, Math.floor((start + chunk.length / 2) / size))] ??= []).push(chunk);
    start += chunk.length;
  }
  return parts.filter(Boolean).map((part) => part.flat());
}
