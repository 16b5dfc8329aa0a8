import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import ts from 'typescript';
import type { Config } from './tsconfig';

/** The real path that a file would have if it existed. */
function realPathOf(path: string): string {
  if (existsSync(path)) return realpathSync(path);
  return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
}

/** Leads an import of what a referenced project would emit to the source, as editors do. */
export class UnbuiltOutputs {
  #known: Map<string, string> | undefined;

  constructor(private readonly configs: Config[]) {}

  /** `lookUp` resolves the import with a host to which the outputs seem to exist. */
  sourceOf(lookUp: (host: ts.ModuleResolutionHost) => string | undefined): string | undefined {
    if (this.configs.length < 2) return undefined;
    const sources = this.#sources();
    const holdsOutput = (folder: string): boolean =>
      [...sources.keys()].some((output) => output.startsWith(folder + sep));
    const output = lookUp({
      ...ts.sys,
      fileExists: (path) => ts.sys.fileExists(path) || sources.has(realPathOf(resolve(path))),
      directoryExists: (path) =>
        ts.sys.directoryExists(path) || holdsOutput(realPathOf(resolve(path))),
    });
    return output && sources.get(realPathOf(resolve(output)));
  }

  #sources(): Map<string, string> {
    return (this.#known ??= new Map(
      this.configs.flatMap((config) =>
        config.fileNames.flatMap((source) =>
          ts
            .getOutputFileNames(config, source, false)
            .map((output) => [realPathOf(resolve(output)), realpathSync(source)] as const),
        ),
      ),
    ));
  }
}
