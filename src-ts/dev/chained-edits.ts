import { pathToFileURL } from 'node:url';
import type { OnLoadResult } from 'esbuild';
import type MagicString from 'magic-string';
import { SourceMap, type SourceMapSegment } from 'magic-string';
import { edited } from '../bundle/analysed-sources';

/** The result of `second`, which edits that of `first`, with a map that leads back through both. */
export function chainEdits(path: string, first: MagicString, second: MagicString): OnLoadResult {
  const once = edited(path, first);
  if (!second.hasChanged()) return once;
  const earlier = first.generateDecodedMap({ hires: true }).mappings;
  const mappings = second.generateDecodedMap({ hires: 'boundary' }).mappings.map((segments) =>
    segments.flatMap(([column, , line = 0, from = 0]): SourceMapSegment[] => {
      const origin = earlier[line]?.findLast(([start]) => start <= from);
      return origin ? [[column, 0, origin[2]!, origin[3]!]] : [];
    }),
  );
  const map = new SourceMap({ file: '', sources: [pathToFileURL(path).href], names: [], mappings });
  return { loader: once.loader, contents: `${second}\n//# sourceMappingURL=${map.toUrl()}` };
}
