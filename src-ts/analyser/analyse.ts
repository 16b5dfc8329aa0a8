import { resolve } from 'node:path';
import type ts from 'typescript';
import type { Api } from '../model/api';
import { formatProblem, type Problem } from '../model/problem';
import type { Sources } from '../model/sources';
import { barriersFor } from './barriers';
import { Budget, defaultBudget, OverBudget } from './budget';
import { Context } from './context';
import { describeExports } from './exported-members';
import { instrumentClass } from './instrument';
import { bundlerOptions, loadProject, type Project } from './program';
import type { ProgramCache } from './program-cache';
import { findWatchedCode } from './watched-code';

export interface Analysis {
  /** Incomplete if `problems` holds an error. */
  api: Api;
  sources: Sources;
  problems: Problem[];
  /** For questions that only some callers have. */
  context: Context;
}

export interface AnalysisOptions {
  /** Adds the warnings that concern QML alone. */
  qml: boolean;
  /** The declaration file for the host's objects, if there is one. */
  declarations?: string;
  /** The declaration file for the target's bindings, if it has any. */
  bound?: string;
  /** The entry is that of a Widgets app, so nothing is generated for its exports. */
  program?: boolean;
  /** How much of packages to generate beyond what the entry names, in the units of budget.ts. */
  budget?: number;
}

/** Starts again, with priorities, if the types turn out not to fit the budget. */
function describe(
  program: ts.Program,
  file: ts.SourceFile | undefined,
  options: AnalysisOptions,
  isCrowded = false,
): { context: Context; nestedExports: string[][] } {
  const budget = new Budget(options.budget ?? defaultBudget, isCrowded);
  const context = new Context(program, options.qml, budget);
  try {
    return { context, nestedExports: file ? describeExports(context, file) : [] };
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    return describe(program, file, options, true);
  }
}

/** A referenced project's options for the bundler, if they would compile a file in another way. */
function ifOther(
  options: ts.CompilerOptions | undefined,
  usual: Sources['compilerOptions'],
): Sources['compilerOptions'] | undefined {
  // Where its imports lead is known already.
  const own = options && { ...bundlerOptions(options), baseUrl: usual.baseUrl, paths: usual.paths };
  return JSON.stringify(own) === JSON.stringify(usual) ? undefined : own;
}

function collectSources(
  context: Context,
  { configFiles, redirects, metadata, optionsOf }: Project,
): Omit<Sources, 'entry' | 'isProgram' | 'hasBindings' | 'nestedExports'> {
  // First, since it adds to the tracked classes.
  const watched = findWatchedCode(context);
  const all = context.program.getSourceFiles();
  const files: Sources['files'] = new Map();
  const compilerOptions = bundlerOptions(context.program.getCompilerOptions());
  for (const { fileName, text, isDeclarationFile } of all) {
    if (isDeclarationFile) continue;
    const path = resolve(fileName);
    const insertions = [...(metadata.get(path) ?? [])];
    files.set(path, {
      text,
      insertions,
      compilerOptions: ifOther(optionsOf(path), compilerOptions),
    });
  }
  for (const [node, id] of context.tracked)
    files
      .get(resolve(node.getSourceFile().fileName))!
      .insertions.push(...instrumentClass(node, id));
  return {
    files,
    barriers: barriersFor(context, watched, files),
    redirects,
    compilerOptions,
    dependencies: [...configFiles, ...all.map((file) => resolve(file.fileName))],
  };
}

/** Describes what `entry` exports. */
export function analyse(entry: string, options: AnalysisOptions, kept?: ProgramCache): Analysis {
  const declarations = [options.bound, options.declarations].flatMap((path) => path || []);
  const project = loadProject(entry, declarations, kept);
  const { program, problems } = project;
  const file = program.getSourceFile(entry);
  if (!file) {
    const place = { file: entry, line: 1, column: 1 };
    problems.push({
      severity: 'error',
      message: 'this is no TypeScript or JavaScript file',
      place,
    });
  }
  const { context, nestedExports } = describe(
    program,
    problems.length === 0 && !options.program ? file : undefined,
    options,
  );
  // A member is seen once for each instantiation of its class.
  const distinct = new Map([...problems, ...context.problems].map((p) => [formatProblem(p), p]));
  return {
    api: context.api,
    sources: {
      entry,
      isProgram: options.program,
      hasBindings: !!options.bound,
      nestedExports,
      ...collectSources(context, project),
    },
    problems: [...distinct.values()],
    context,
  };
}
