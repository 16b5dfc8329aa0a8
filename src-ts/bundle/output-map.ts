import { pathToFileURL } from 'node:url';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type MagicString from 'magic-string';

/** The comment that holds esbuild's source map, carried over to the edited `text`. */
export function mapCommentFor(text: MagicString, esbuildsMap: string, folder: string): string {
  const map = JSON.parse(esbuildsMap) as { sources: string[]; mappings: string };
  const lineStarts = [0, ...Array.from(text.original.matchAll(/\n/g), ({ index }) => index + 1)];
  const origins = new Map<number, SourceMapSegment>();
  decode(map.mappings).forEach((segments, line) => {
    for (const segment of segments) {
      origins.set(lineStarts[line] + segment[0], segment);
      text.addSourcemapLocation(lineStarts[line] + segment[0]);
    }
  });
  const lines = text.generateDecodedMap().mappings.map((segments) => {
    const moved: SourceMapSegment[] = [];
    for (const [column, , line = 0, from = 0] of segments) {
      const origin = origins.get(lineStarts[line] + from);
      if (origin) moved.push(origin.with(0, column) as SourceMapSegment);
    }
    return moved;
  });
  map.mappings = encode(lines);
  // Node resolves a map's sources against the bundle, which at run time is nowhere near them.
  map.sources = map.sources.map((source) => new URL(source, pathToFileURL(`${folder}/`)).href);
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
