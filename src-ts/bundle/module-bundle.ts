import { dirname } from 'node:path';
import type { Plugin } from 'esbuild';
import type { Declaration } from '../../adapter/schema';
import { formatProblem } from '../model/problem';
import type { Sources } from '../model/sources';
import { analysedSources, type Finisher } from './analysed-sources';
import { type Bundle, EntryBundler } from './entry-bundler';
import type { Needed } from './externals';
import { PackagePlan } from './package-plan';
import { keepVariables, startAsProgram } from './preambles';
import { hostName } from './runtime-module';
import { introduceStateLibraries } from './state-libraries';
import { WorkerEntries } from './worker-entries';

/** How a module's own bundle differs from the ordinary one. Its Workers' bundles never do. */
export interface Variant {
  plugin: Plugin;
  finish: Finisher;
  /** That of the ordinary bundle, since the plugin may hide the packages. */
  plan: PackagePlan;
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

/** The code that hands the entry's exports and the schema to the host. */
function definition(sources: Sources, schema: Declaration[]): string {
  if (sources.isProgram) return `import ${JSON.stringify(sources.entry)};`;
  return [
    `import * as entry from ${JSON.stringify(sources.entry)};`,
    `${hostName}.define(${flattenedEntry(sources)}, JSON.parse(${JSON.stringify(JSON.stringify(schema))}));`,
  ].join('\n');
}

/** The plan of a module's ordinary bundle, with the files that it rests on unless there is an error. */
export async function planModule(
  sources: Sources,
  external: string[],
): Promise<{ plan: PackagePlan; inputs?: string[] }> {
  const plan = new PackagePlan(external, sources);
  const bundler = new EntryBundler(sources, plan, (sloppy) => [analysedSources(sources, sloppy)]);
  const { result } = await bundler.settle(definition(sources, []));
  return { plan, inputs: result && [...result.inputs.keys()] };
}

async function bundleMain(
  name: string,
  sources: Sources,
  schema: Declaration[],
  plan: PackagePlan,
  workers: WorkerEntries,
  variant?: Variant,
): Promise<Bundle & { mapComment: string }> {
  const bundler = new EntryBundler(
    sources,
    plan,
    (sloppy) => [
      ...(variant ? [variant.plugin] : []),
      analysedSources(sources, sloppy, workers, variant?.finish),
    ],
    [
      sources.barriers?.preamble,
      sources.hasBindings ? keepVariables(name) : '',
      sources.isProgram ? startAsProgram : '',
    ].join(''),
  );
  const run = (first: string): ReturnType<EntryBundler['settle']> =>
    bundler[variant ? 'follow' : 'settle'](first + definition(sources, schema));
  const attempt = await run('');
  // Only bundling tells which of them are in use, since a package may be what imports one.
  const stateLibraries =
    attempt.result && introduceStateLibraries(attempt.result.metafile, dirname(sources.entry));
  return bundler.finish(stateLibraries ? await run(stateLibraries) : attempt);
}

/** Bundles a module. Its Workers, nested ones too, are bundled apart and put into it as text. */
export async function bundleModule(
  name: string,
  sources: Sources,
  schema: Declaration[],
  external: string[],
  variant?: Variant,
): Promise<Bundle & { workerTable: string; needed: Needed[] }> {
  const workers = new WorkerEntries(name, dirname(sources.entry));
  const plans = [variant?.plan ?? new PackagePlan(external, sources)];
  const main = await bundleMain(name, sources, schema, plans[0], workers, variant);
  const parts = [main];
  const embedded: Record<string, string> = {};
  // Bundling one may add others to the map, and the loop reaches those too.
  for (const [entry, fileName] of workers.names) {
    const worker = { ...sources, entry, isProgram: false, nestedExports: [], barriers: undefined };
    // A thread has its own copy of each package, so it may bundle one that another leaves out.
    const plan = new PackagePlan(external, sources);
    const bundler = new EntryBundler(sources, plan, (sloppy) => [
      analysedSources(worker, sloppy, workers),
    ]);
    const part = bundler.finish(await bundler.settle(definition(worker, [])));
    embedded[fileName] = part.code + part.mapComment;
    parts.push(part);
    plans.push(plan);
  }
  const table = JSON.stringify(embedded, Object.keys(embedded).sort());
  // A file is read once for each bundle that has it.
  const problems = [...workers.problems, ...parts.flatMap((part) => part.problems)];
  return {
    code: `${main.code}module.exports.workers = ${table};\n${main.mapComment}`,
    workerTable: table,
    needed: plans.flatMap((plan) => plan.needed),
    dependencies: parts.flatMap((part) => part.dependencies),
    problems: [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()],
  };
}
