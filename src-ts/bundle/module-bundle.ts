import { dirname, extname, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  build,
  type BuildFailure,
  type Loader,
  type Message,
  type OnLoadResult,
  type Plugin,
} from 'esbuild';
import MagicString from 'magic-string';
import type { Declaration } from '../../adapter/schema';
import { formatProblem, type Problem } from '../model/problem';
import type { Sources } from '../model/sources';
import { readText } from '../model/text-file';
import { externals } from './externals';
import { hostName, runtimeModule } from './runtime-module';
import { introduceStateLibraries } from './state-libraries';
import { WorkerEntries } from './worker-entries';

export interface Bundle {
  code: string;
  dependencies: string[];
  problems: Problem[];
}

/** Makes the bundler's input from a file's edited text. */
type Finisher = (path: string, text: MagicString) => OnLoadResult;

/** How a module's own bundle differs from the ordinary one. Its Workers' bundles never do. */
export interface Variant {
  plugin: Plugin;
  finish: Finisher;
}

export function isInPackage(path: string): boolean {
  return path.split(sep).includes('node_modules');
}

export function edited(path: string, text: MagicString): OnLoadResult {
  const loader = extname(path).replace(/^\.[cm]?/, '') as Loader;
  if (!text.hasChanged()) return { contents: text.original, loader };
  const map = text.generateMap({ source: pathToFileURL(path).href, hires: 'boundary' });
  return { contents: `${text}\n//# sourceMappingURL=${map.toUrl()}`, loader };
}

/** Serves the text that the analyser has decoded, with its insertions and its Workers' URLs. */
function analysedSources(
  { files, barriers }: Sources,
  workers: WorkerEntries,
  finish: Finisher = edited,
): Plugin {
  return {
    name: 'analysed-sources',
    setup(bundler) {
      bundler.onResolve({ filter: /^qtnode$/ }, () => ({ path: runtimeModule }));
      bundler.onLoad({ filter: /./, namespace: 'file' }, ({ path }) => {
        const file = files.get(path);
        if (!file && (!/\.([cm]?[jt]s|json)$/.test(path) || isInPackage(path))) return undefined;
        // The compiler skips JavaScript that has a declaration file, and esbuild reads only UTF-8.
        const { text: original, problem } = file ? { ...file, problem: undefined } : readText(path);
        if (problem) {
          const { line, column } = problem.place!;
          const location = { file: path, line, column: column - 1 };
          return { errors: [{ text: problem.message, location }] };
        }
        const text = new MagicString(original);
        if (!isInPackage(path)) workers.redirect(path, text);
        const insertions = barriers?.insertions.get(path) ?? file?.insertions ?? [];
        for (const { at, text: added, isInnermost } of insertions)
          text[isInnermost ? 'prependLeft' : 'appendLeft'](at, added);
        return finish(path, text);
      });
    },
  };
}

/** The adapter finds an export by one key, so each one in a namespace gets its path as a key. */
function flattenedEntry({ nestedExports }: Sources): string {
  if (nestedExports.length === 0) return 'entry';
  const getters = nestedExports.map((path) => {
    const steps = path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return `get ${JSON.stringify(path.join('.'))}() { return entry${steps}; }`;
  });
  return `{ __proto__: entry, ${getters.join(', ')} }`;
}

function toProblems(messages: Message[], severity: Problem['severity'], folder: string): Problem[] {
  return messages.map(({ text, location }) => ({
    severity,
    message: text.startsWith('No loader is configured for ".node"')
      ? `${text}. List its package under EXTERNAL in qtnode_add_module`
      : text,
    place: location
      ? { file: resolve(folder, location.file), line: location.line, column: location.column + 1 }
      : undefined,
  }));
}

/** Node resolves a map's sources against the bundle, which at run time is nowhere near them. */
function withAbsoluteSources(map: string, folder: string): string {
  const parsed = JSON.parse(map) as { sources: string[] };
  parsed.sources = parsed.sources.map(
    (source) => new URL(source, pathToFileURL(`${folder}/`)).href,
  );
  return Buffer.from(JSON.stringify(parsed)).toString('base64');
}

/** The code that hands the entry's exports and the schema to the host. */
function definition(sources: Sources, schema: Declaration[]): string {
  return [
    `import * as entry from ${JSON.stringify(sources.entry)};`,
    `${hostName}.define(${flattenedEntry(sources)}, JSON.parse(${JSON.stringify(JSON.stringify(schema))}));`,
  ].join('\n');
}

/**
 * Makes one CommonJS file that exports an async function. That runs to its end at once unless the
 * sources have a top-level `await`.
 */
export async function bundleEntry(
  sources: Sources,
  contents: string,
  plugins: Plugin[],
  preamble = '',
): Promise<Bundle & { mapComment: string; stateLibraries: string }> {
  const folder = dirname(sources.entry);
  try {
    const { outputFiles, metafile, warnings } = await build({
      stdin: { contents, resolveDir: folder, sourcefile: '[qtnode]' },
      absWorkingDir: folder,
      outfile: 'bundle.js',
      write: false,
      bundle: true,
      platform: 'node',
      target: 'node18',
      format: 'esm',
      keepNames: true,
      banner: { js: `'use strict'; module.exports = async (${hostName}) => { try { ${preamble}` },
      footer: { js: `} catch (error) { ${hostName}.fail(error); } };` },
      define: { 'import.meta': `${hostName}.meta` },
      sourcemap: 'external',
      sourcesContent: false,
      metafile: true,
      logLevel: 'silent',
      tsconfigRaw: { compilerOptions: sources.compilerOptions },
      plugins,
    });
    const [map, code] = outputFiles.map(({ text }) => text);
    const url = `data:application/json;base64,${withAbsoluteSources(map, folder)}`;
    const inputs = Object.keys(metafile.inputs).filter(
      (name) => !/^external:|\[qtnode\]$/.test(name),
    );
    return {
      // The adapter replaces `Worker` when it is required, and cannot see what `import()` loads.
      code: /\bimport\(/.test(code) ? `${code}require('node:worker_threads');\n` : code,
      mapComment: `//# sourceMappingURL=${url}\n`,
      dependencies: inputs.map((name) => resolve(folder, name)),
      problems: toProblems(warnings, 'warning', folder),
      stateLibraries: introduceStateLibraries(metafile, folder),
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    if (!errors) throw error;
    const problems = toProblems(errors, 'error', folder);
    return { code: '', mapComment: '', dependencies: [], problems, stateLibraries: '' };
  }
}

/** Bundles a module. Its Workers, nested ones too, are bundled apart and put into it as text. */
export async function bundleModule(
  name: string,
  sources: Sources,
  schema: Declaration[],
  external: string[],
  variant?: Variant,
): Promise<Bundle & { workerTable: string; leftOut: Map<string, string> }> {
  const workers = new WorkerEntries(name, dirname(sources.entry));
  const leftOut = new Map<string, string>();
  const leaveOut = externals(external, leftOut);
  const plugins = [analysedSources({ ...sources, barriers: undefined }, workers), leaveOut];
  const own = variant
    ? [variant.plugin, analysedSources(sources, workers, variant.finish), leaveOut]
    : [analysedSources(sources, workers), leaveOut];
  const bundleMain = (first: string): ReturnType<typeof bundleEntry> =>
    bundleEntry(sources, first + definition(sources, schema), own, sources.barriers?.preamble);
  let main = await bundleMain('');
  // Only bundling tells which of them are in use, since a package may be what imports one.
  if (main.stateLibraries) main = await bundleMain(main.stateLibraries);
  const parts = [main];
  const embedded: Record<string, string> = {};
  // Bundling one may add others to the map, and the loop reaches those too.
  for (const [entry, fileName] of workers.names) {
    const worker = { ...sources, entry, nestedExports: [] };
    const part = await bundleEntry(worker, definition(worker, []), plugins);
    embedded[fileName] = part.code + part.mapComment;
    parts.push(part);
  }
  const table = JSON.stringify(embedded, Object.keys(embedded).sort());
  // A file is read once for each bundle that has it.
  const problems = [...workers.problems, ...parts.flatMap((part) => part.problems)];
  return {
    code: `${main.code}module.exports.workers = ${table};\n${main.mapComment}`,
    workerTable: table,
    leftOut,
    dependencies: parts.flatMap((part) => part.dependencies),
    problems: [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()],
  };
}
