/**
 * The doc comments of JavaScript's and Node's declarations take a quarter of the time that parsing a
 * program does, and few of them reach the C++. So each is parsed only once it is asked for.
 *
 * @module
 */
import ts from 'typescript';

/** The compiler keeps this property out of its declarations. */
type Documented = ts.Node & { jsDoc?: ts.JSDoc[] };

const platformFile = /\/node_modules\/(typescript\/lib|@types\/node|undici-types)\/.*\.d\.ts$/;
/** The statements that have their comments. */
const completed = new WeakSet<ts.Node>();

export function parsingOptions(
  name: string,
  usual: ts.ScriptTarget | ts.CreateSourceFileOptions,
): ts.CreateSourceFileOptions {
  const options = typeof usual === 'object' ? usual : { languageVersion: usual };
  const jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  return platformFile.test(name) ? { ...options, jsDocParsingMode } : options;
}

function nodesIn(node: ts.Node, found: Documented[] = []): Documented[] {
  found.push(node);
  ts.forEachChild(node, (child) => void nodesIn(child, found));
  return found;
}

/** Parses the statement that holds a declaration again, and hands it the comments of that twin. */
function attachComments(declaration: ts.Node): void {
  const file = declaration.getSourceFile();
  if (!platformFile.test(file.fileName)) return;
  const statement = ts.findAncestor(
    declaration,
    ({ parent }) => parent === file || (!!parent && ts.isModuleBlock(parent)),
  );
  if (!statement || completed.has(statement)) return;
  completed.add(statement);
  // It stands for the token before, to which a comment on the same line belongs.
  const before = statement.pos > 0 ? ';' : '';
  const text = before + file.text.slice(statement.pos, statement.end);
  const twin = ts.createSourceFile(file.fileName, text, file.languageVersion, true);
  const offset = statement.pos - before.length;
  const nodes = nodesIn(statement);
  nodesIn(twin.statements.at(-1)!).forEach(({ jsDoc = [] }, i) => {
    for (const comment of jsDoc) {
      Object.assign(comment, { parent: nodes[i] });
      for (const part of nodesIn(comment))
        Object.assign(part, { pos: part.pos + offset, end: part.end + offset });
    }
    if (jsDoc.length > 0) nodes[i].jsDoc = jsDoc;
  });
}

/** The declarations of the members whose comments a declaration may inherit. */
function overridden(checker: ts.TypeChecker, declaration: ts.Declaration): ts.Declaration[] {
  const { parent, symbol } = declaration as ts.Declaration & { symbol?: ts.Symbol };
  const owner = parent && ts.isConstructorDeclaration(parent) ? parent.parent : parent;
  if (!owner || !symbol || !(ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner))) return [];
  const isStatic = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Static;
  return (owner.heritageClauses ?? [])
    .flatMap(({ types }) => types.map((node) => checker.getTypeAtLocation(node)))
    .map((base) => (isStatic && base.symbol ? checker.getTypeOfSymbol(base.symbol) : base))
    .flatMap((base) => checker.getPropertyOfType(base, symbol.name)?.declarations ?? []);
}

/** The text of an item's doc comment. Asking the item itself would miss those of the platform. */
export function documentationOf(checker: ts.TypeChecker, item: ts.Symbol | ts.Signature): string {
  const own = 'escapedName' in item ? item.declarations : item.declaration && [item.declaration];
  const declarations = new Set<ts.Declaration>(own);
  // The loop also reaches those that it adds.
  for (const declaration of declarations) {
    attachComments(declaration);
    for (const other of overridden(checker, declaration)) declarations.add(other);
  }
  return ts.displayPartsToString(item.getDocumentationComment(checker));
}
