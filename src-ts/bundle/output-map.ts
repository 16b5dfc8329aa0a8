import { pathToFileURL } from 'node:url';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type MagicString from 'magic-string';

/** The last of a line's segments that starts at the column. */
function segmentAt(segments: SourceMapSegment[], column: number): SourceMapSegment | undefined {
  let after = 0;
  for (let last = segments.length; after < last;) {
    const middle = (after + last) >> 1;
    if (segments[middle][0] <= column) after = middle + 1;
    else last = middle;
  }
  return after > 0 && segments[after - 1][0] === column ? segments[after - 1] : undefined;
}

/** The comment that holds esbuild's source map, carried over to the edited `text`. */
export function mapCommentFor(text: MagicString, esbuildsMap: string, folder: string): string {
  const map = JSON.parse(esbuildsMap) as { sources: string[]; mappings: string };
  const origins = decode(map.mappings);
  let lineStart = 0;
  for (const segments of origins) {
    for (const segment of segments) text.addSourcemapLocation(lineStart + segment[0]);
    lineStart = text.original.indexOf('\n', lineStart) + 1;
  }
  const lines = text.generateDecodedMap().mappings.map((segments) => {
    const moved: SourceMapSegment[] = [];
    for (const segment of segments) {
      const origin = segmentAt(origins[segment[2] ?? 0] ?? [], segment[3] ?? 0);
      if (origin) moved.push(origin.with(0, segment[0]) as SourceMapSegment);
    }
    return moved;
  });
  map.mappings = encode(lines);
  // Node resolves a map's sources against the bundle, which at run time is nowhere near them.
  map.sources = map.sources.map((source) => new URL(source, pathToFileURL(`${folder}/`)).href);
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `//# sourceMappingURL=data:application/json;base64,${data}\n`;
}
