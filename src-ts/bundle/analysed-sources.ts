import { extname } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Loader,
  type OnLoadResult,
  type Plugin,
  transform,
  type TransformFailure,
} from 'esbuild';
import MagicString from 'magic-string';
import type { Sources } from '../model/sources';
import { readText } from '../model/text-file';
import { loadFilter } from './load-filter';
import { isInPackage } from './npm-package';
import { OriginalPlaces } from './original-places';
import { runtimeModule } from './runtime-module';
import type { SloppyFiles } from './sloppy-files';
import type { WorkerEntries } from './worker-entries';

/** Makes the bundler's input from a file's edited text. */
export type Finisher = (path: string, text: MagicString) => OnLoadResult;

export function edited(path: string, text: MagicString): OnLoadResult {
  const loader = extname(path).replace(/^\.[cm]?/, '') as Loader;
  if (!text.hasChanged()) return { contents: text.original, loader };
  const map = text.generateMap({ source: pathToFileURL(path).href, hires: 'boundary' });
  return { contents: `${text}\n//# sourceMappingURL=${map.toUrl()}`, loader };
}

/** One run of esbuild has one tsconfig, so a file with another is compiled beforehand. */
async function compiledApart(
  path: string,
  { contents, loader }: OnLoadResult,
  compilerOptions: Sources['compilerOptions'],
): Promise<OnLoadResult> {
  try {
    const { code } = await transform(contents!, {
      loader,
      sourcefile: pathToFileURL(path).href,
      sourcemap: 'inline',
      tsconfigRaw: { compilerOptions },
    });
    return { contents: code, loader: 'js' };
  } catch (error) {
    const { errors } = error as Partial<TransformFailure>;
    if (!errors) throw error;
    return {
      errors: errors.map(({ text, location }) => ({ text, location: { ...location, file: path } })),
    };
  }
}

/** Serves the text that the analyser has decoded, with its insertions and its Workers' URLs. */
export function analysedSources(
  { files, barriers, redirects }: Sources,
  sloppy: SloppyFiles,
  workers?: WorkerEntries,
  finish: Finisher = edited,
): Plugin {
  return {
    name: 'analysed-sources',
    setup(bundler) {
      const places = new OriginalPlaces(bundler);
      bundler.onResolve({ filter: /^qtnode$/ }, () => ({ path: runtimeModule }));
      if (redirects.size > 0)
        bundler.onResolve({ filter: /./ }, ({ importer, path: specifier }) => {
          const path = redirects.get(importer)?.get(specifier);
          return path ? { path } : undefined;
        });
      const filter = loadFilter([...files.keys(), ...sloppy.paths()]);
      bundler.onLoad({ filter, namespace: 'file' }, async ({ path }) => {
        const file = files.get(path);
        const isOwn = /\.([cm]?[jt]s|json)$/.test(path) && !isInPackage(path);
        if (!file && !isOwn && !sloppy.has(path)) return undefined;
        // The compiler skips JavaScript that has a declaration file, and esbuild reads only UTF-8.
        const { text: original, problem } = file ? { ...file, problem: undefined } : readText(path);
        if (problem && isOwn) {
          const { line, column } = problem.place!;
          const location = { file: path, line, column: column - 1 };
          return { errors: [{ text: problem.message, location }] };
        }
        const text = new MagicString(original);
        if (!isInPackage(path)) workers?.redirect(path, text);
        const insertions = barriers?.insertions.get(path) ?? file?.insertions ?? [];
        for (const { at, text: added, isInnermost } of insertions)
          text[isInnermost ? 'prependLeft' : 'appendLeft'](at, added);
        sloppy.disguise(path, text);
        const result = finish(path, text);
        // A file that is served as it is may have a map of its own, which leads to other files.
        if (result.contents !== original) places.note(path, result);
        const options = /\.[cm]?tsx?$/.test(path) && file?.compilerOptions;
        if (!options) return result;
        const compiled = await compiledApart(path, result, options);
        places.note(path, compiled);
        return compiled;
      });
    },
  };
}
