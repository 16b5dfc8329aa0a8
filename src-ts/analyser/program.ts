import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { isRuntimeFile, runtimeModule } from '../bundle/runtime-module';
import type { Problem } from '../model/problem';
import { readText } from '../model/text-file';
import { placeOf } from './places';
import type { ProgramCache } from './program-cache';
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
};

export interface Project {
  /** Always tells null and undefined apart, since the C++ types depend on that. */
  program: ts.Program;
  configFiles: string[];
  problems: Problem[];
}

function toProblem({ file, start, messageText, code }: ts.Diagnostic): Problem {
  return {
    severity: 'error',
    message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
    place: file && placeOf(file, start ?? 0),
  };
}

function readConfig(entry: string): ts.ParsedCommandLine & { configFiles: string[] } {
  const path = ts.findConfigFile(dirname(entry), ts.sys.fileExists);
  if (!path) return { options: defaults, fileNames: [], errors: [], configFiles: [] };
  const source = ts.readJsonConfigFile(path, ts.sys.readFile);
  const config = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(path), {}, path);
  const noInputs = 18003;
  const errors = ts.getConfigFileParsingDiagnostics(config).filter(({ code }) => code !== noInputs);
  return { ...config, errors, configFiles: [path, ...(source.extendedSourceFiles ?? [])] };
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

function createHost(options: ts.CompilerOptions, kept?: ProgramCache): ts.CompilerHost {
  const host = ts.createCompilerHost(options, true);
  const cache = ts.createModuleResolutionCache(process.cwd(), host.getCanonicalFileName, options);
  // A project may take several programs, and parsing is most of the time that one takes.
  const parsed = new Map<string, ts.SourceFile | undefined>();
  const { getSourceFile } = host;
  host.getSourceFile = (name, ...rest) => {
    const parse = (): ts.SourceFile | undefined => getSourceFile(name, ...rest);
    if (!parsed.has(name)) parsed.set(name, kept ? kept.sourceFile(name, parse) : parse());
    return parsed.get(name);
  };
  host.resolveModuleNameLiterals = (literals, from, redirect, _, file) =>
    literals.map((literal) => {
      if (literal.text === 'qtnode')
        return { resolvedModule: { resolvedFileName: runtimeModule, extension: ts.Extension.Ts } };
      const mode = ts.getModeForUsageLocation(file, literal, options);
      return ts.resolveModuleName(literal.text, from, options, host, cache, redirect, mode);
    });
  return host;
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

/** TypeScript reads a legacy code page as UTF-8, and would garble its strings without a word. */
function checkEncodings(paths: string[]): Problem[] {
  return paths.flatMap((path) => readText(path).problem ?? []);
}

/** Stops at the first kind of fault, since the later kinds would only be its echoes. */
function check(program: ts.Program): Problem[] {
  const files = program
    .getSourceFiles()
    .filter(
      ({ fileName }) => !isRuntimeFile(fileName) && !fileName.includes('/node_modules/@types/'),
    )
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
    .filter((file) => !program.isSourceFileDefaultLibrary(file));
  const undecodable = checkEncodings(files.map(({ fileName }) => fileName));
  if (undecodable.length > 0) return undecodable;
  const syntax = files.flatMap((file) => program.getSyntacticDiagnostics(file));
  if (syntax.length > 0) return syntax.map(toProblem);
  return files.flatMap((file) => program.getSemanticDiagnostics(file)).map(toProblem);
}

/** Loads and checks the entry module, with the nearest tsconfig.json if there is one. */
export function loadProject(entry: string, declarations: string[], kept?: ProgramCache): Project {
  const { configFiles, ...config } = readConfig(entry);
  const options = withNodeTypes({ ...config.options, ...overrides }, entry);
  const rootNames = [
    entry,
    ...declarations,
    ...config.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)),
  ];
  const oldProgram = kept?.begin(options);
  const host = createHost(options, kept);
  const checked = createWithWorkers({ rootNames, options, host, oldProgram });
  let problems = checkEncodings(configFiles.filter(ts.sys.fileExists));
  if (problems.length === 0) problems = config.errors.map(toProblem);
  if (problems.length === 0) problems = check(checked);
  // After a fault, an import that led nowhere must be resolved again.
  if (problems.length === 0) kept?.keep(checked);
  const program =
    (options.strictNullChecks ?? options.strict ?? true)
      ? checked
      : createWithWorkers({ rootNames, options: { ...options, strictNullChecks: true }, host });
  return { program, configFiles, problems };
}

/** The options that esbuild must share with the compiler, in the form of a tsconfig.json. */
export function bundlerOptions(options: ts.CompilerOptions): Record<string, unknown> {
  const base = options.baseUrl ?? (options.pathsBasePath as string | undefined) ?? '';
  const paths = Object.entries(options.paths ?? {}).map(([pattern, targets]) => [
    pattern,
    targets.map((target) => resolve(base, target)),
  ]);
  const isModern = (options.target ?? ts.ScriptTarget.Latest) >= ts.ScriptTarget.ES2022;
  return {
    baseUrl: options.baseUrl,
    paths: Object.fromEntries(paths),
    useDefineForClassFields: options.useDefineForClassFields ?? isModern,
    experimentalDecorators: options.experimentalDecorators,
    verbatimModuleSyntax: options.verbatimModuleSyntax,
  };
}
