import { resolve } from 'node:path';
import ts from 'typescript';
import { type Api, type ApiExports, noMembers } from '../model/api';
import { formatProblem, type Problem } from '../model/problem';
import type { Sources } from '../model/sources';
import { capitalise } from '../model/capitalise';
import { barriersFor } from './barriers';
import { Context, Unmapped } from './context';
import { type EntryExport, exportsOf } from './entry-exports';
import { eventMapOf } from './events';
import { instrumentClass } from './instrument';
import { addMember } from './members';
import { bundlerOptions, loadProject, type Project } from './program';
import type { ProgramCache } from './program-cache';
import { mapType } from './types';
import { findWatchedCode } from './watched-code';

export interface Analysis {
  /** Incomplete if `problems` holds an error. */
  api: Api;
  sources: Sources;
  problems: Problem[];
  /** For questions that only some callers have. */
  context: Context;
}

/** The type that an export declares, or of which it is the constructor. Records its name. */
function exportedType(
  context: Context,
  { symbol, exportedAs, name, isValue }: EntryExport,
): ts.Type | undefined {
  const { checker } = context;
  const value = symbol.flags & ts.SymbolFlags.Value ? checker.getTypeOfSymbol(symbol) : undefined;
  const instance =
    symbol.flags & ts.SymbolFlags.Class
      ? checker.getDeclaredTypeOfSymbol(symbol)
      : value?.getConstructSignatures()[0]?.getReturnType();
  if (instance?.getSymbol()) {
    const constructor = { exportedAs: isValue ? exportedAs : undefined, type: value! };
    if (!context.exports.get(instance.symbol)?.value)
      context.exports.set(instance.symbol, { name, value: constructor });
    return instance;
  }
  if (!(symbol.flags & ts.SymbolFlags.Type)) return undefined;
  if (!context.exports.has(symbol)) context.exports.set(symbol, { name });
  return checker.getDeclaredTypeOfSymbol(symbol);
}

function isConstructor(context: Context, symbol: ts.Symbol): boolean {
  return context.checker.getTypeOfSymbol(symbol).getConstructSignatures().length > 0;
}

function addType(context: Context, { symbol, name }: EntryExport, type: ts.Type): void {
  const node = symbol.declarations![0];
  const isPlain = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
  // A generic struct exists once for each instantiation that a member uses.
  if (isPlain && node.typeParameters && !context.exports.get(symbol)?.value) return;
  const map = (): void => {
    const mapped = mapType(context, type, capitalise(name));
    if (mapped.kind !== 'named' || context.api.declarations[mapped.key].name !== name)
      context.api.aliases.push({ name, doc: context.docOf(symbol), type: mapped });
  };
  if (!isPlain) return void context.member(node, name, map);
  try {
    map();
  } catch (error) {
    // An alias is only a name. Members that use it are reported.
    if (!(error instanceof Unmapped)) throw error;
  }
}

/** Returns the paths of the values that stand in namespaces. */
function describeExports(context: Context, file: ts.SourceFile): string[][] {
  // Of several names for one type, its own is the real one and the others are aliases.
  const isRenamed = ({ name, symbol }: EntryExport): number => Number(name !== symbol.name);
  const exports = exportsOf(context, file).sort((a, b) => isRenamed(a) - isRenamed(b));
  const types = exports.map((item) => exportedType(context, item));
  // These have become signals, and nobody holds one as a value.
  const eventMaps = types.map((type) => type && eventMapOf(context, type));
  const model: ApiExports = { kind: 'exports', name: 'Exports', doc: '', statics: noMembers() };
  context.api.declarations.push(model);
  exports.forEach((item, i) => {
    const { symbol, exportedAs, isValue } = item;
    const type = types[i];
    if (type && !eventMaps.includes(type)) addType(context, item, type);
    const isType = symbol.flags & ts.SymbolFlags.Enum || (type && isConstructor(context, symbol));
    if (!isValue || isType) return;
    addMember(context, model.statics, { symbol, name: exportedAs, owner: '', isStatic: true });
    if (exportedAs === 'default') model.defaultName = item.name;
  });
  for (const work of context.pending) work();
  return exports
    .filter(({ isValue, steps }) => isValue && steps.length > 1)
    .map(({ steps }) => steps);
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
): Omit<Sources, 'entry' | 'nestedExports'> {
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

/** Describes what `entry` exports. `forQml` adds the warnings that concern QML alone. */
export function analyse(
  entry: string,
  forQml: boolean,
  declarations?: string,
  kept?: ProgramCache,
): Analysis {
  const project = loadProject(entry, declarations ? [declarations] : [], kept);
  const { program, problems } = project;
  const context = new Context(program, forQml);
  const file = program.getSourceFile(entry);
  if (!file)
    problems.push({ severity: 'error', message: `${entry} is no TypeScript or JavaScript file` });
  const nestedExports = file && problems.length === 0 ? describeExports(context, file) : [];
  // A member is seen once for each instantiation of its class.
  const distinct = new Map([...problems, ...context.problems].map((p) => [formatProblem(p), p]));
  return {
    api: context.api,
    sources: { entry, nestedExports, ...collectSources(context, project) },
    problems: [...distinct.values()],
    context,
  };
}
