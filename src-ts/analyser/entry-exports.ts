import ts from 'typescript';
import type { Context } from './context';

export interface EntryExport {
  symbol: ts.Symbol;
  /** The way to it from the entry module, through any namespaces. */
  steps: string[];
  /** The steps as one name, such as `Geo.distance`. */
  exportedAs: string;
  /** As `exportedAs`, but a default export goes by the name that it is declared with. */
  name: string;
  isValue: boolean;
  /** Whether the user's code names it. What comes with `export *` or a package's namespace is not. */
  isNamed: boolean;
  /** Whether it is a package's namespace as a whole. */
  isNamespace?: boolean;
}

const { SymbolFlags } = ts;

function declaredName(symbol: ts.Symbol): string | undefined {
  const name = ts.getNameOfDeclaration(symbol.declarations![0]);
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

/** `path` holds the namespaces on the way to `module`, as one may export itself. */
function exportsOfModule(context: Context, module: ts.Symbol, path: ts.Symbol[]): EntryExport[] {
  const { checker } = context;
  if (path.includes(module)) return [];
  return checker.getExportsOfModule(module).flatMap((alias) => {
    // A namespace that is merged with a class or an enum lists their members too.
    if (alias.flags & (SymbolFlags.ClassMember | SymbolFlags.EnumMember) && path.length > 0)
      return [];
    const symbol = alias.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
    if (context.isIgnored(alias) || context.isIgnored(symbol) || !symbol.declarations) return [];
    const name = (alias.name === 'default' && declaredName(symbol)) || alias.name;
    const isTypeOnly = alias.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
    const isValue = !!(symbol.flags & SymbolFlags.Value) && !isTypeOnly;
    const isNamed = !!alias.declarations?.some((node) => !context.isForeign(node));
    const item = { symbol, steps: [alias.name], exportedAs: alias.name, name, isValue, isNamed };
    if (!(symbol.flags & SymbolFlags.Module)) return [item];

    const isMerged = symbol.flags & (SymbolFlags.Value | SymbolFlags.Type) & ~SymbolFlags.Module;
    // A package's class keeps dozens of helper types there. Those that it uses are reached anyway.
    if (isMerged && context.isForeign(symbol.declarations[0])) return [item];
    const members = exportsOfModule(context, symbol, [...path, module]).map((member) => ({
      ...member,
      steps: [alias.name, ...member.steps],
      exportedAs: `${item.exportedAs}.${member.exportedAs}`,
      name: `${name}.${member.name}`,
      isValue: member.isValue && isValue,
    }));
    if (isMerged) return [item, ...members];
    const isPackage = isValue && context.isForeign(symbol.declarations[0]);
    return isPackage ? [...members, { ...item, isNamespace: true }] : members;
  });
}

/** What a file exports, with the contents of its namespaces in place of those. */
export function exportsOf(context: Context, file: ts.SourceFile): EntryExport[] {
  const module = context.checker.getSymbolAtLocation(file);
  return module ? exportsOfModule(context, module, []) : [];
}
