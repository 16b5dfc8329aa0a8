import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Version } from '../../adapter/hot/protocol';
import type { Declaration } from '../../adapter/schema';
import { type Analysis, analyse } from '../analyser/analyse';
import { ProgramCache } from '../analyser/program-cache';
import type { Bundle } from '../bundle/entry-bundler';
import { bundleModule } from '../bundle/module-bundle';
import type { ModuleOptions } from '../commands/module';
import { emitModule } from '../emit/module';
import type { Problem } from '../model/problem';
import { chainEdits } from './chained-edits';
import { describeClasses } from './class-shapes';
import { digest } from './digest';
import { KeptPackages } from './kept-packages';
import { rewriteClasses } from './rewrite-classes';

export type Code = Omit<Version, 'serial'>;

export interface Compilation {
  problems: Problem[];
  dependencies: string[];
  /** Missing if there is an error. */
  result?: { code: Code; files: Record<string, string> };
}

function hasError(problems: Problem[]): boolean {
  return problems.some(({ severity }) => severity === 'error');
}

const withoutDocs = (code: string): string => code.replace(/^ *\/\/\/.*\n/gm, '');

/**
 * Compiles one module again and again. It writes nothing, so the build's own outputs and stamps
 * stay true.
 */
export class ModuleCompiler {
  readonly name: string;
  readonly #cache = new ProgramCache();
  readonly #packages = new KeptPackages();

  constructor(readonly options: ModuleOptions) {
    this.name = options.namespace.replaceAll('::', '_');
  }

  /** Whether the last build has generated the same C++, apart from doc comments. */
  matchesBuild({ files }: { files: Record<string, string> }): boolean {
    return Object.entries(files).every(([name, text]) => {
      const path = join(this.options.out, name);
      return existsSync(path) && withoutDocs(readFileSync(path, 'utf8')) === withoutDocs(text);
    });
  }

  async compile(): Promise<Compilation> {
    const { entry } = this.options;
    if (!existsSync(entry))
      return {
        problems: [{ severity: 'error', message: `${entry} is missing` }],
        dependencies: [entry],
      };
    const analysis = analyse(realpathSync(entry), this.options, this.#cache);
    const { api, sources } = analysis;
    if (hasError(analysis.problems))
      return { problems: analysis.problems, dependencies: sources.dependencies };
    const { files, schema } = emitModule(api, this.options);
    const { bundle, code } = await this.#bundle(analysis, schema);
    const problems = [...analysis.problems, ...bundle.problems];
    return {
      problems,
      dependencies: [...sources.dependencies, ...bundle.dependencies],
      result: hasError(problems) ? undefined : { code, files },
    };
  }

  async #bundle(
    { sources, context }: Analysis,
    schema: Declaration[],
  ): Promise<{ bundle: Bundle; code: Code }> {
    const { external } = this.options;
    const { classes, obstacle } = describeClasses(context);
    const unswappable = async (why: string): Promise<{ bundle: Bundle; code: Code }> => {
      const bundle = await bundleModule(this.name, sources, schema, external);
      return { bundle, code: { code: bundle.code, fixed: {}, classes: {}, obstacle: why } };
    };
    if (this.options.program) return unswappable('the entry would make its windows a second time');
    if (obstacle) return unswappable(obstacle);

    const plan = await this.#packages.plan(sources, external);
    const unchecked: string[] = [];
    let isOwnWorker = false;
    const bundle = await bundleModule(this.name, sources, schema, external, {
      plugin: this.#packages.plugin,
      plan,
      finish(path, text) {
        const rewritten = rewriteClasses(path, text.toString());
        // The compiler has not seen this file, so nothing describes its classes.
        if (rewritten.hasChanged() && !sources.files.has(path)) unchecked.push(text.original);
        isOwnWorker ||=
          /\b(isMainThread|parentPort)\b/.test(text.original) &&
          text.original.includes('import.meta');
        return chainEdits(path, text, rewritten);
      },
    });
    // The ordinary bundle words an error as the build would, and may not have it at all.
    if (hasError(bundle.problems)) return unswappable('the code cannot be prepared for swapping');
    if (isOwnWorker) return unswappable('the module runs itself as a Worker');
    const packages = await this.#packages.bundle(sources, plan);
    if (hasError(packages.problems)) return unswappable('a package has a top-level await');

    const fixed = {
      'the types that Qt sees have': digest(JSON.stringify(schema)),
      'the packages in use have': digest(packages.code),
      "a Worker's code has": digest(bundle.workerTable),
      'a class in unchecked JavaScript has': digest(unchecked.sort().join()),
      'the compiler options have': digest(JSON.stringify(sources.compilerOptions)),
    };
    return {
      bundle: { ...bundle, dependencies: [...bundle.dependencies, ...packages.dependencies] },
      code: { code: bundle.code, packages: packages.code, fixed, classes },
    };
  }
}
