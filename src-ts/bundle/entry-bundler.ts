import { dirname, join } from 'node:path';
import { build, type BuildFailure, type Message, type Metafile, type Plugin } from 'esbuild';
import type { Problem } from '../model/problem';
import type { Sources } from '../model/sources';
import { manifestProblem, toProblems } from './bundler-problems';
import { editOutput, parseOutput } from './edited-output';
import { externals, type LeftOut, locatorOf } from './externals';
import { inputsOf } from './input-graph';
import { locationMarks } from './location-uses';
import { BrokenManifest } from './npm-package';
import type { PackagePlan, Survey } from './package-plan';
import type { ParsedOutput } from './parsed-output';
import { hostName } from './runtime-module';
import { SloppyFiles } from './sloppy-files';

export interface Bundle {
  code: string;
  dependencies: string[];
  problems: Problem[];
}

/** One run of esbuild. */
export interface Attempt {
  errors: Message[];
  /** An error that the plan has met. */
  problem?: Problem;
  /** Missing if there are errors. */
  result?: Survey & { metafile: Metafile; map: string; warnings: Message[] };
}

/**
 * Makes one CommonJS file that exports an async function. That runs to its end at once unless the
 * sources have a top-level `await`.
 */
export class EntryBundler {
  readonly #sloppy = new SloppyFiles();
  readonly #folder: string;

  constructor(
    private readonly sources: Sources,
    private readonly plan: PackagePlan,
    private readonly plugins: (sloppy: SloppyFiles) => Plugin[],
    private readonly preamble = '',
  ) {
    this.#folder = dirname(sources.entry);
  }

  /** Bundles by the plan as it is. */
  async follow(contents: string): Promise<Attempt> {
    const attempt = await this.#attempt(contents);
    return this.#learnSloppy(attempt) ? this.follow(contents) : attempt;
  }

  /** Bundles, and revises the plan until it stands. */
  async settle(contents: string): Promise<Attempt> {
    const attempt = await this.#attempt(contents);
    const { result, errors } = attempt;
    let isRevised: boolean;
    try {
      isRevised = result ? this.plan.revise(result) : this.plan.reviseAfterErrors(errors);
    } catch (error) {
      if (!(error instanceof BrokenManifest)) throw error;
      return { errors, problem: manifestProblem(error) };
    }
    return this.#learnSloppy(attempt) || isRevised ? this.settle(contents) : attempt;
  }

  finish({ result, errors, problem }: Attempt): Bundle & { mapComment: string } {
    const { plan } = this;
    const folder = this.#folder;
    const configs = this.sources.dependencies.filter((file) => file.endsWith('.json'));
    if (!result) {
      const problems = problem ? [problem] : toProblems(errors, 'error', folder, configs);
      return { code: '', mapComment: '', dependencies: [], problems };
    }
    const { code, mapComment } = editOutput(result.output(), result.map, plan, folder);
    const named = new Set(plan.named.map((item) => JSON.stringify(locatorOf(item.name, item))));
    const lines = [
      // The adapter replaces `Worker` when it is required, and cannot see what `import()` loads.
      /\bimport\(/.test(code) ? "require('node:worker_threads');\n" : '',
      named.size > 0 ? `module.exports.packages = [${[...named].sort().join(', ')}];\n` : '',
    ];
    const manifests = plan.needed.flatMap(({ folder: at }) => (at ? join(at, 'package.json') : []));
    return {
      code: code + lines.join(''),
      mapComment,
      dependencies: [...result.inputs.keys(), ...manifests],
      problems: [...toProblems(result.warnings, 'warning', folder, configs), ...plan.problems],
    };
  }

  #learnSloppy({ result, errors }: Attempt): boolean {
    return result
      ? this.#sloppy.learnFromInputs(result.metafile, this.#folder)
      : this.#sloppy.learnFromErrors(errors, this.#folder);
  }

  async #attempt(contents: string): Promise<Attempt> {
    const folder = this.#folder;
    const report: LeftOut = { leftOut: [], awaiting: [] };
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
        banner: {
          js: `module.exports = async (${hostName}) => { 'use strict'; try { ${this.preamble}`,
        },
        footer: { js: `} catch (error) { ${hostName}.fail(error); } };` },
        define: locationMarks,
        sourcemap: 'external',
        sourcesContent: false,
        metafile: true,
        logLevel: 'silent',
        tsconfigRaw: { compilerOptions: this.sources.compilerOptions },
        plugins: [...this.plugins(this.#sloppy), externals(this.plan, report)],
      });
      const [map, code] = outputFiles.map(({ text }) => text);
      let parsed: ParsedOutput | undefined;
      const output = (): ParsedOutput => (parsed ??= parseOutput(code, metafile, folder));
      const inputs = inputsOf(metafile, folder);
      // Files are read in no fixed order.
      report.leftOut.sort((a, b) => a.from.length - b.from.length || a.name.localeCompare(b.name));
      return { errors: [], result: { ...report, inputs, output, metafile, map, warnings } };
    } catch (error) {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      return { errors };
    }
  }
}
