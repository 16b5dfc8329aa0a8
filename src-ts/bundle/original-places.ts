import { resolve } from 'node:path';
import { decode } from '@jridgewell/sourcemap-codec';
import type { Location, OnLoadResult, PluginBuild } from 'esbuild';

const inlineMap = /\n\/\/# sourceMappingURL=data:[^,\n]*;base64,(\S*)\s*$/;

/** esbuild counts bytes, in the text that it was served. Editors count characters, in the file. */
export class OriginalPlaces {
  readonly #served = new Map<string, string>();

  /** Corrects the messages of this build when it ends. */
  constructor(build: PluginBuild) {
    const folder = build.initialOptions.absWorkingDir ?? '';
    build.onEnd(({ errors, warnings }) => {
      for (const { location } of [...errors, ...warnings])
        if (location?.lineText) this.#correct(location, resolve(folder, location.file));
    });
  }

  /** Notes what stands in for a file that has been edited. It ends with a source map. */
  note(path: string, { contents }: OnLoadResult): void {
    if (typeof contents === 'string') this.#served.set(path, contents);
  }

  #correct(location: Location, path: string): void {
    location.column = Buffer.from(location.lineText).toString('utf8', 0, location.column).length;
    const map = inlineMap.exec(this.#served.get(path) ?? '')?.[1];
    if (!map) return;
    const { mappings } = JSON.parse(Buffer.from(map, 'base64').toString()) as { mappings: string };
    const segments = decode(mappings)[location.line - 1] ?? [];
    const found = segments.findLast(([column]) => column <= location.column) ?? segments[0];
    if (!found || found.length === 1) return;
    location.line = found[2] + 1;
    location.column = found[3];
  }
}
