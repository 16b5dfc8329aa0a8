import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import type { Problem } from '../model/problem';
import type { Insertion, Sources } from '../model/sources';
import { foreignErrors, ignoresExports, intendedOptions } from './compiler-defaults';
import { CompilerHosts } from './compiler-host';
import { hasDecorators, metadataInsertions } from './decorator-metadata';
import type { ProgramCache } from './program-cache';
import {
  checkConfig,
  checkedFiles,
  checkText,
  passes,
  toProblem,
  typeErrors,
} from './program-checks';
import { type Config, configListing, isListOfStrings, readConfigs } from './tsconfig';
import { findWorkerUrls } from './worker-urls';

/** For a project with no tsconfig.json. */
const defaults: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts'],
  allowJs: true,
};

/** Whatever the project says, esbuild is what consumes its files here. */
const overrides: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  allowImportingTsExtensions: true,
  noEmit: true,
  skipLibCheck: true,
  // It wants every file listed, and qtnode's own never are.
  composite: false,
};

/** What makes a program emit its files with their metadata, and nothing else. */
const emitting: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  noEmit: false,
  noEmitOnError: false,
  emitDeclarationOnly: false,
  declaration: false,
  importHelpers: false,
  outFile: undefined,
};

/** The options that change what a file does, as opposed to which files are accepted. */
const semantic = [
  'useDefineForClassFields',
  'experimentalDecorators',
  'verbatimModuleSyntax',
  'jsx',
  'jsxFactory',
  'jsxFragmentFactory',
  'jsxImportSource',
  'baseUrl',
  'paths',
  'pathsBasePath',
];

export interface Project {
  /** Always tells null and undefined apart, since the C++ types depend on that. */
  program: ts.Program;
  configFiles: string[];
  problems: Problem[];
  redirects: Sources['redirects'];
  /** By path, what gives a file its decorators' metadata. */
  metadata: Map<string, Insertion[]>;
  /** For a file of a referenced project, that one's options. */
  optionsOf(file: string): ts.CompilerOptions | undefined;
}

function withNodeTypes(options: ts.CompilerOptions, entry: string): ts.CompilerOptions {
  const host = { ...ts.sys, getCurrentDirectory: () => dirname(entry) };
  const types = [...new Set([...(options.types ?? []), 'node'])];
  const own = ts.resolveTypeReferenceDirective('node', entry, options, host);
  const typeRoots = ts.getEffectiveTypeRoots(options, host) ?? [];
  if (!own.resolvedTypeReferenceDirective)
    typeRoots.push(resolve(require.resolve('@types/node/package.json'), '../..'));
  return { ...options, types, typeRoots };
}

/** Nothing imports the entry of a Worker, so each one that turns up becomes a further root. */
function createWithWorkers(setup: ts.CreateProgramOptions): ts.Program {
  const program = ts.createProgram(setup);
  const entries = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file))
    .flatMap(({ fileName, text }) => findWorkerUrls(fileName, text))
    .flatMap(({ file }) => file ?? []);
  const rootNames = [...new Set([...setup.rootNames, ...entries])];
  const isComplete = entries.every((entry) => setup.rootNames.includes(entry));
  return isComplete ? program : createWithWorkers({ ...setup, rootNames, oldProgram: undefined });
}

function isNullChecked({ strictNullChecks, strict }: ts.CompilerOptions): boolean {
  return strictNullChecks ?? strict ?? true;
}

const isDeclaration = (name: string): boolean => /\.d\.[cm]?ts$/.test(name);

/** Whether a file that nothing imports may still give the others types. */
function declaresGlobals(name: string): boolean {
  return isDeclaration(name) || /^declare (global|module)\b/m.test(ts.sys.readFile(name) ?? '');
}

class ProjectLoader {
  readonly #configs: Config[];
  /** The tsconfig.json that the entry belongs to. */
  readonly #own: Config | undefined;
  readonly #hosts: CompilerHosts;
  readonly #intended = new Map<Config | undefined, ts.CompilerOptions>([[undefined, defaults]]);

  constructor(
    private readonly entry: string,
    private readonly declarations: string[],
    private readonly kept?: ProgramCache,
  ) {
    this.#configs = readConfigs(entry);
    this.#own = configListing(this.#configs, entry) ?? this.#configs[0];
    this.#hosts = new CompilerHosts(this.#configs, this.#own, kept);
    for (const config of this.#configs) this.#intended.set(config, intendedOptions(config));
  }

  load(): Project {
    const { program, problems } = this.#choose();
    const optionsOf = (file: string): ts.CompilerOptions | undefined => {
      const config = this.#hosts.projectOf(file);
      return config && this.#intended.get(config);
    };
    return {
      program,
      problems,
      configFiles: this.#configs.flatMap(({ configFiles }) => configFiles),
      redirects: this.#hosts.redirects,
      metadata: problems.length === 0 ? this.#metadata(program) : new Map(),
      optionsOf,
    };
  }

  /**
   * A module is accepted if qtnode's own compiler accepts it under the nearest tsconfig.json, or else
   * if the project's compiler would. Neither takes all that the other does.
   */
  #choose(): Pick<Project, 'program' | 'problems'> {
    const nearest: Config | undefined = this.#configs[0];
    const written = nearest?.options ?? defaults;
    const intended = this.#intended.get(this.#own)!;
    const meaning = semantic.filter((key) => key in intended).map((key) => [key, intended[key]]);
    const first = this.#asWritten({ ...written, ...Object.fromEntries(meaning) }, this.kept);
    let problems = checkConfig(nearest);
    if (problems.length === 0) problems = checkText(first);
    if (problems.length > 0) return { program: first, problems };
    if (passes(first)) {
      // After a fault, an import that led nowhere must be resolved again. So must a redirected one.
      if (this.#hosts.redirects.size === 0) this.kept?.keep(first);
      return { program: this.#nullChecked(first), problems };
    }

    const checked = this.#own ? this.#asIntended(this.#own) : first;
    problems = checkConfig(this.#own);
    if (problems.length === 0) problems = checkText(checked);
    if (problems.length === 0) problems = this.#checkTypes(checked);
    if (problems.length === 0) {
      // Inferred types, and so the C++, must not change with a loose line elsewhere.
      const strict = this.#own?.options.strict ?? true;
      const isSame = strict === (intended.strict ?? true) && isNullChecked(intended);
      const changes = { strict, strictNullChecks: true };
      return { program: isSame ? checked : this.#asIntended(this.#own, changes), problems };
    }
    const isChanged = meaning.some(([key, value]) => written[key as string] !== value);
    const last = isChanged ? this.#asWritten(written) : undefined;
    if (last && passes(last)) return { program: this.#nullChecked(last), problems: [] };
    return { program: checked, problems };
  }

  #complete(options: ts.CompilerOptions): ts.CompilerOptions {
    return withNodeTypes({ ...options, ...overrides }, this.entry);
  }

  #asWritten(written: ts.CompilerOptions, kept?: ProgramCache): ts.Program {
    const options = this.#complete(written);
    const listed = this.#configs[0]?.fileNames.filter(isDeclaration) ?? [];
    const rootNames = [this.entry, ...this.declarations, ...listed];
    const oldProgram = kept?.begin(options);
    return createWithWorkers({ rootNames, options, host: this.#hosts.create(options), oldProgram });
  }

  #nullChecked(program: ts.Program): ts.Program {
    const options = program.getCompilerOptions();
    return isNullChecked(options)
      ? program
      : this.#asWritten({ ...options, strictNullChecks: true });
  }

  #asIntended(config?: Config, changes?: ts.CompilerOptions, roots = [this.entry]): ts.Program {
    const intended = this.#intended.get(config)!;
    const options = { ...this.#complete(intended), ...changes };
    const listed = config?.fileNames.filter(declaresGlobals) ?? [];
    const host = this.#hosts.create(options, ignoresExports(intended));
    return createWithWorkers({
      rootNames: [...roots, ...this.declarations, ...listed],
      options,
      host,
    });
  }

  /** The paths of these files, by the project that each belongs to. */
  #byProject(files: readonly ts.SourceFile[]): Map<Config | undefined, string[]> {
    const groups = new Map<Config | undefined, string[]>();
    for (const { fileName } of files) {
      const config = this.#hosts.projectOf(fileName) ?? this.#own;
      groups.set(config, [...(groups.get(config) ?? []), fileName]);
    }
    return groups;
  }

  /** Checks each file with the options of its own project. */
  #checkTypes(own: ts.Program): Problem[] {
    return [...this.#byProject(checkedFiles(own))].flatMap(([config, names]) => {
      const program = config === this.#own ? own : this.#asIntended(config, {}, names);
      const foreign = foreignErrors(this.#intended.get(config)!);
      return names
        .flatMap((name) => typeErrors(program, program.getSourceFile(name)!))
        .filter(({ code }) => !foreign.includes(code))
        .map(toProblem);
    });
  }

  /** It takes programs of its own, since `string | null` is a String only without strict checks. */
  #metadata(whole: ts.Program): Project['metadata'] {
    const isWanted = (config?: Config): boolean =>
      !!config?.options.emitDecoratorMetadata && !!config.options.experimentalDecorators;
    const metadata: Project['metadata'] = new Map();
    if (!this.#configs.some(isWanted)) return metadata;
    for (const [config, names] of this.#byProject(whole.getSourceFiles().filter(hasDecorators))) {
      if (!isWanted(config)) continue;
      const program = this.#asIntended(config, emitting, names);
      for (const name of names)
        metadata.set(resolve(name), metadataInsertions(program, program.getSourceFile(name)!));
    }
    return metadata;
  }
}

/** Loads and checks the entry module, with the tsconfig.json that it belongs to if there is one. */
export function loadProject(entry: string, declarations: string[], kept?: ProgramCache): Project {
  return new ProjectLoader(entry, declarations, kept).load();
}

/** The options that esbuild must share with the compiler, in the form of a tsconfig.json. */
export function bundlerOptions(options: ts.CompilerOptions): Record<string, unknown> {
  const base = options.baseUrl ?? (options.pathsBasePath as string | undefined) ?? '';
  const paths = Object.entries(options.paths ?? {}).map(([pattern, targets]) => [
    pattern,
    isListOfStrings(targets) ? targets.map((target) => resolve(base, target)) : [],
  ]);
  const isModern = (options.target ?? ts.ScriptTarget.Latest) >= ts.ScriptTarget.ES2022;
  return {
    baseUrl: options.baseUrl,
    paths: Object.fromEntries(paths),
    useDefineForClassFields: options.useDefineForClassFields ?? isModern,
    experimentalDecorators: options.experimentalDecorators,
    verbatimModuleSyntax: options.verbatimModuleSyntax,
    jsx: options.jsx === ts.JsxEmit.ReactJSX ? 'react-jsx' : undefined,
    jsxFactory: options.jsxFactory,
    jsxFragmentFactory: options.jsxFragmentFactory,
    jsxImportSource: options.jsxImportSource,
  };
}
