import ts from 'typescript';

export interface KeyedClass {
  node: ts.ClassLikeDeclaration;
  name: string;
  /** Names the class in every version of its file. */
  key: string;
  /** Whether each run of the file defines it at most once. */
  isSingle: boolean;
}

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flags);
}

function isRepeatable(node: ts.Node): boolean {
  return ts.isFunctionLike(node) || ts.isClassLike(node) || ts.isIterationStatement(node, false);
}

/** The classes of a file that exist at run time, outer ones first. */
export function classesOf(file: ts.SourceFile): KeyedClass[] {
  const classes: KeyedClass[] = [];
  function visit(node: ts.Node): void {
    if (ts.canHaveModifiers(node) && hasModifier(node as ts.Declaration, ts.ModifierFlags.Ambient))
      return;
    if (ts.isClassLike(node)) {
      const name = ts.getNameOfDeclaration(node)?.getText() ?? '(anonymous)';
      const namesakes = classes.filter((other) => other.name === name).length;
      const key = `${name}${namesakes > 0 ? ` (${namesakes + 1})` : ''} in ${file.fileName}`;
      classes.push({ node, name, key, isSingle: !ts.findAncestor(node.parent, isRepeatable) });
    }
    ts.forEachChild(node, visit);
  }
  visit(file);
  return classes;
}

/** The function that a field's initialiser is, if it is one. */
export function functionIn(value: ts.Expression | undefined): ts.Expression | undefined {
  return value && (ts.isArrowFunction(value) || ts.isFunctionExpression(value)) ? value : undefined;
}
