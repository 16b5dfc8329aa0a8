/**
 * Finds the code in a bundle that depends on where its file was. It looks at esbuild's output, where
 * dead code is gone, and each `require` that is left is one that could not be bundled.
 *
 * @module
 */
import ts from 'typescript';
import { isNodeModule } from './node-loading';
import { packageNameOf } from './npm-package';
import { anyOf } from './outline';
import { isVariable, type ParsedOutput, walk } from './parsed-output';
import { hostName } from './runtime-module';

/** Tells esbuild to mark these, and no local variable of the same name. */
export const locationMarks = {
  'import.meta': `${hostName}.meta`,
  __dirname: `${hostName}_dirname`,
  __filename: `${hostName}_filename`,
};

/** Paths beside the file, modules that only Node can load for it, or modules by computed names. */
export type Need = 'files' | 'code' | 'names';

export interface LocationUse {
  input: string;
  node: ts.Node;
  /** The member of the adapter's `FilePlace` that can stand in for the node. */
  member?: 'dirname' | 'filename' | 'meta' | 'require' | 'import';
  /** Undefined if any location would do. */
  need?: Need;
  /** The package that it loads or resolves, if it spells that out. */
  packageName?: string;
}

function callOf(callee: ts.Node): ts.CallExpression | undefined {
  const { parent } = callee;
  return ts.isCallExpression(parent) && parent.expression === callee ? parent : undefined;
}

function memberRead({ parent }: ts.Node): string | undefined {
  return ts.isPropertyAccessExpression(parent) ? parent.name.text : undefined;
}

function isTested({ parent }: ts.Node): boolean {
  return ts.isTypeOfExpression(parent);
}

/** `isBundled` says that esbuild has dealt with each literal name that is installed. */
function needOfLoading(
  { arguments: [name] }: ts.CallExpression,
  isBundled: boolean,
): Need | undefined {
  if (!name || !ts.isStringLiteralLike(name)) return 'names';
  if (isNodeModule(name.text) || (isBundled && !name.text.startsWith('.'))) return undefined;
  return name.text.endsWith('.json') ? 'files' : 'code';
}

function needOfRequire(node: ts.Node, isBundled: boolean): Need | undefined {
  const call = callOf(node);
  if (call) return needOfLoading(call, isBundled);
  const member = memberRead(node);
  if (member) return member === 'resolve' ? 'files' : undefined;
  // It is handed on, and may be called with anything.
  return isBundled && !isTested(node) ? 'names' : undefined;
}

function needOfModule(node: ts.Node): Need | undefined {
  const { parent } = node;
  const member = memberRead(node);
  if (member === 'require' && callOf(parent)) return needOfLoading(callOf(parent)!, false);
  if (member) return ['filename', 'path', 'paths'].includes(member) ? 'files' : undefined;
  // As in `requireDirectory(module)`. A UMD header calls a function that stands there, or adds `exports`.
  const isHandedOver =
    ts.isCallExpression(parent) &&
    parent.arguments[0] === node &&
    (ts.isIdentifier(parent.expression) || ts.isCallExpression(parent.expression)) &&
    !/^(factory|_*typeof)\d*$/.test(parent.expression.getText()) &&
    !parent.arguments.some((other) => ts.isIdentifier(other) && /^exports\d*$/.test(other.text));
  return isHandedOver ? 'files' : undefined;
}

function packageAskedOf(loader: ts.Node): string | undefined {
  const name = callOf(memberRead(loader) ? loader.parent : loader)?.arguments[0];
  const isBare = name && ts.isStringLiteralLike(name) && /^[@\w]/.test(name.text);
  return isBare && !isNodeModule(name.text) ? packageNameOf(name.text) : undefined;
}

function isCreateRequire(node: ts.Node | undefined): boolean {
  return !!node && ts.isCallExpression(node) && /createRequire/i.test(node.expression.getText());
}

/** What the search must find in the parsed output. */
export function locationClues(code: string): RegExp[] {
  // What `createRequire` makes is kept in a variable that stands shortly before it, on its line.
  const lines = Array.from(code.matchAll(/createRequire/gi), ({ 0: word, index }) =>
    code
      .slice(Math.max(index - 300, 0), index + word.length)
      .split('\n')
      .at(-1)!,
  );
  const words = lines.flatMap((line) => line.match(/[\w$]+/g) ?? []);
  const names = new Set(words.filter((word) => !/^(var|let|const|return|\d+)$/.test(word)));
  return [anyOf([hostName, '__require', 'import(', ...names]), /\bmodule\d*\b/, /["']\.\.?\//];
}

function search(output: ParsedOutput): LocationUse[] {
  const uses: LocationUse[] = [];
  const bundlersRequire = output.helper('__require');
  /** The variables that hold what `createRequire` has made. */
  const madeRequires = new Set<string>();
  const withRelativePaths = new Set<string>();
  const mayCreateRequire = /createRequire/i.test(output.code);
  for (const { node: statement, input, wrapper } of output.statements) {
    if (!input) continue;
    const moduleName = wrapper?.parameters[1]?.name.getText();
    const add = (node: ts.Node, need?: Need, member?: LocationUse['member']): void =>
      void (
        (need || member) &&
        uses.push({ input, node, need, member, packageName: need && packageAskedOf(node) })
      );

    const inspectVariable = (node: ts.Identifier): void => {
      const { text, parent } = node;
      const ofPath = isTested(node) ? undefined : 'files';
      if (text === locationMarks.__dirname) add(node, ofPath, 'dirname');
      else if (text === locationMarks.__filename) add(node, ofPath, 'filename');
      else if (text === bundlersRequire) add(node, needOfRequire(node, true), 'require');
      else if (text === moduleName) add(node, needOfModule(node));
      else if (madeRequires.has(text)) add(node, needOfRequire(node, false));
      else if (text === hostName && memberRead(node) === 'meta') {
        const isPath = /^(url|dirname|filename|resolve)$/.test(memberRead(parent) ?? 'url');
        add(parent, isPath && !isTested(parent) ? 'files' : undefined, 'meta');
      }
    };
    walk(statement, (node) => {
      if (isVariable(node)) inspectVariable(node);
      else if (node.kind === ts.SyntaxKind.ImportKeyword && callOf(node))
        add(node, needOfLoading(callOf(node)!, true), 'import');
      else if (ts.isStringLiteralLike(node) || ts.isTemplateHead(node)) {
        const isKey = node === wrapper?.name || ts.isMethodDeclaration(node.parent);
        if (/^\.\.?\/./.test(node.text) && !isKey) withRelativePaths.add(input);
      } else if (mayCreateRequire && isCreateRequire(node)) {
        const { parent } = node;
        if (ts.isVariableDeclaration(parent)) madeRequires.add(parent.name.getText());
        else if (ts.isBinaryExpression(parent)) madeRequires.add(parent.left.getText());
        else add(node, needOfRequire(node, false));
      }
    });
  }
  // A computed name in a file that also spells out a relative path is likely to be made from that.
  return uses.map((use) =>
    use.need === 'names' && withRelativePaths.has(use.input) ? { ...use, need: 'code' } : use,
  );
}

/** Both the plan and the edits ask, and a bundle may have megabytes. */
const searched = new WeakMap<ParsedOutput, LocationUse[]>();

export function findLocationUses(output: ParsedOutput): LocationUse[] {
  if (!searched.has(output)) searched.set(output, search(output));
  return searched.get(output)!;
}

/** Whether a use names a Worker's entry, which in the user's own sources is a bundle. */
export function startsWorker({ node }: LocationUse): boolean {
  const made = ts.findAncestor(node, (outer) => ts.isNewExpression(outer) || ts.isBlock(outer));
  if (!made || !ts.isNewExpression(made)) return false;
  const isWorker = (other: ts.Node): boolean =>
    ts.isNewExpression(other) && /Worker\d*$/.test(other.expression.getText());
  const first = made.arguments?.[0];
  const isBundle = first && ts.isStringLiteral(first) && /\.qtnode\.\w+\.js$/.test(first.text);
  return isBundle || isWorker(made) || isWorker(made.parent);
}
