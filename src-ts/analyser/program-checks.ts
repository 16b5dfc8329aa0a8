/**
 * Finds what is wrong with a program's files.
 *
 * @module
 */
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { isRuntimeFile } from '../bundle/runtime-module';
import type { Problem } from '../model/problem';
import { readText } from '../model/text-file';
import { adviceOnImport } from './bound-classes';
import { type ConfigString, findInConfigs } from './config-places';
import { placeOf } from './places';
import { type Config, isListOfStrings } from './tsconfig';

export function toProblem(diagnostic: ts.Diagnostic): Problem {
  const { file, start, messageText, code } = diagnostic;
  return {
    severity: 'error',
    message: `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}${adviceOnImport(diagnostic)}`,
    place: file && placeOf(file, start ?? 0),
  };
}

/** TypeScript reads a legacy code page as UTF-8, and would garble its strings without a word. */
function checkEncodings(paths: string[]): Problem[] {
  return paths.flatMap((path) => readText(path).problem ?? []);
}

/** The compiler holds all code to strict mode. esbuild reports what is really wrong with such a file. */
function isUncheckedCommonJs(program: ts.Program, file: ts.SourceFile): boolean {
  const isModuleSyntax = (node: ts.Statement): boolean =>
    /^(import|export)\b/.test(node.getText(file));
  const isChecked = program.getCompilerOptions().checkJs || file.text.includes('@ts-check');
  return /\.c?js$/.test(file.fileName) && !isChecked && !file.statements.some(isModuleSyntax);
}

export function checkedFiles(program: ts.Program): ts.SourceFile[] {
  return program
    .getSourceFiles()
    .filter(
      ({ fileName }) => !isRuntimeFile(fileName) && !fileName.includes('/node_modules/@types/'),
    )
    .filter((file) => !program.isSourceFileFromExternalLibrary(file))
    .filter(
      (file) => !program.isSourceFileDefaultLibrary(file) && !isUncheckedCommonJs(program, file),
    );
}

/** The faults that no option could excuse. It stops at the first kind, of which others are echoes. */
export function checkText(program: ts.Program): Problem[] {
  const files = checkedFiles(program);
  const undecodable = checkEncodings(files.map(({ fileName }) => fileName));
  if (undecodable.length > 0) return undecodable;
  return files.flatMap((file) => program.getSyntacticDiagnostics(file)).map(toProblem);
}

export function typeErrors(program: ts.Program, file: ts.SourceFile): ts.Diagnostic[] {
  // qtnode's own files lie outside any project's `rootDir`, and nothing is emitted.
  const outsideRootDir = 6059;
  return program.getSemanticDiagnostics(file).filter(({ code }) => code !== outsideRootDir);
}

export function passes(program: ts.Program): boolean {
  return checkedFiles(program).every((file) => typeErrors(program, file).length === 0);
}

/** The compiler gives no place for a file that is missing, a cycle, or an inherited pattern. */
function withPlace(problem: Problem, { configFiles }: Config): Problem {
  const { message, place } = problem;
  const isQuoted = ({ text, file, keys: [key] }: ConfigString): boolean => {
    if (key === 'extends') return message.includes(resolve(dirname(file), text));
    return (key === 'include' || key === 'exclude') && message.includes(`${text}'`);
  };
  return { ...problem, place: place ?? findInConfigs(configFiles, isQuoted) };
}

function checkPaths({ options, configFiles }: Config): Problem[] {
  return Object.entries(options.paths ?? {})
    .filter(([, targets]) => !isListOfStrings(targets))
    .map(([pattern]) => ({
      severity: 'error',
      message: `'${pattern}' in 'paths' must have an array of strings`,
      place: findInConfigs(
        configFiles,
        ({ text, keys }) => keys.at(-1) === 'paths' && text === pattern,
      ),
    }));
}

export function checkConfig(config: Config | undefined): Problem[] {
  if (!config) return [];
  const undecodable = checkEncodings(config.configFiles.filter(ts.sys.fileExists));
  if (undecodable.length > 0) return undecodable;
  const errors = config.errors.map((error) => withPlace(toProblem(error), config));
  return [...errors, ...checkPaths(config)];
}
