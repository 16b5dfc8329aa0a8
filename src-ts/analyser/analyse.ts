import { resolve } from 'node:path';
import ts from 'typescript';
import { type Api, type ApiExports, noMembers } from '../model/api';
import { formatProblem, type Problem } from '../model/problem';
import type { Sources } from '../model/sources';
import { Context, Unmapped } from './context';
import { instrumentClass, trackWhatGettersRead } from './instrument';
import { addMember } from './members';
import { bundlerOptions, loadProject } from './program';
import { capitalised } from './type-names';
import { mapType } from './types';

export interface Analysis {
  /** Incomplete if `problems` holds an error. */
  api: Api;
  sources: Sources;
  problems: Problem[];
}

interface EntryExport {
  symbol: ts.Symbol;
  exportedAs: string;
  /** As `exportedAs`, but a default export goes by the name that it is declared with. */
  name: string;
  isValue: boolean;
}

function exportsOf(context: Context, file: ts.SourceFile): EntryExport[] {
  const { checker } = context;
  const module = checker.getSymbolAtLocation(file);
  return (module ? checker.getExportsOfModule(module) : []).flatMap((alias) => {
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (context.isIgnored(alias) || context.isIgnored(symbol) || !symbol.declarations) return [];
    const declared = ts.getNameOfDeclaration(symbol.declarations[0]);
    const name =
      alias.name === 'default' && declared && ts.isIdentifier(declared)
        ? declared.text
        : alias.name;
    const isTypeOnly = alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const isValue = !!(symbol.flags & ts.SymbolFlags.Value) && !isTypeOnly;
    return { symbol, exportedAs: alias.name, name, isValue };
  });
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
    const mapped = mapType(context, type, capitalised(name));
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

function describeExports(context: Context, file: ts.SourceFile): void {
  // Of several names for one type, its own is the real one and the others are aliases.
  const isRenamed = ({ name, symbol }: EntryExport): number => Number(name !== symbol.name);
  const exports = exportsOf(context, file).sort((a, b) => isRenamed(a) - isRenamed(b));
  const types = exports.map((item) => exportedType(context, item));
  const model: ApiExports = { kind: 'exports', name: 'Exports', doc: '', statics: noMembers() };
  context.api.declarations.push(model);
  exports.forEach((item, i) => {
    const { symbol, exportedAs, isValue } = item;
    const type = types[i];
    if (type) addType(context, item, type);
    const isType = symbol.flags & ts.SymbolFlags.Enum || (type && isConstructor(context, symbol));
    if (!isValue || isType) return;
    addMember(context, model.statics, { symbol, name: exportedAs, owner: '', isStatic: true });
    if (exportedAs !== item.name) model.defaultName = item.name;
  });
  for (const work of context.pending) work();
}

function collectSources(context: Context, entry: string, configFiles: string[]): Sources {
  const all = context.program.getSourceFiles();
  const files: Sources['files'] = new Map();
  for (const file of all)
    if (!file.isDeclarationFile)
      files.set(resolve(file.fileName), { text: file.text, insertions: [] });
  for (const [node, id] of context.tracked)
    files
      .get(resolve(node.getSourceFile().fileName))!
      .insertions.push(...instrumentClass(context, node, id));
  return {
    entry,
    files,
    compilerOptions: bundlerOptions(context.program.getCompilerOptions()),
    dependencies: [...configFiles, ...all.map((file) => resolve(file.fileName))],
  };
}

/** Describes what `entry` exports. `forQml` adds the warnings that concern QML alone. */
export function analyse(entry: string, forQml: boolean): Analysis {
  const { program, configFiles, problems } = loadProject(entry);
  const context = new Context(program, forQml);
  const file = program.getSourceFile(entry);
  if (!file)
    problems.push({ severity: 'error', message: `${entry} is no TypeScript or JavaScript file` });
  if (file && problems.length === 0) {
    describeExports(context, file);
    trackWhatGettersRead(context);
  }
  // A member is seen once for each instantiation of its class.
  const distinct = new Map([...problems, ...context.problems].map((p) => [formatProblem(p), p]));
  return {
    api: context.api,
    sources: collectSources(context, entry, configFiles),
    problems: [...distinct.values()],
  };
}
