/**
 * Rewrites a file's classes, after their instrumentation, so that a later version can take over
 * their objects. The calls go to the adapter's `HotHost`.
 *
 * A `#private` name belongs to one run of its class, so each becomes an ordinary name that all
 * versions share. Each initialiser becomes a method, which can be run for an older object too.
 *
 * @module
 */
import MagicString from 'magic-string';
import ts from 'typescript';
import { type ClassFacts, initialiserOf, stableName } from '../../adapter/hot/protocol';
import { makeCell } from '../analyser/instrument';
import { hostName } from '../bundle/runtime-module';
import { classesOf, functionIn, hasModifier, type KeyedClass } from './class-keys';
import { digest } from './digest';

function isCell(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.getText() === makeCell;
}

/** Instrumentation writes a function as `call(..., { [name]: function }[name])`. */
function functionOf(initializer: ts.Expression): ts.Expression | undefined {
  if (!isCell(initializer)) return functionIn(initializer);
  const value = initializer.arguments.at(-1)!;
  if (!ts.isElementAccessExpression(value) || !ts.isObjectLiteralExpression(value.expression))
    return undefined;
  const [property] = value.expression.properties;
  const isWrapper =
    property && ts.isPropertyAssignment(property) && ts.isComputedPropertyName(property.name);
  return isWrapper ? functionIn(property.initializer) : undefined;
}

function isInstanceField(node: ts.Node): node is ts.PropertyDeclaration {
  const notOwn = ts.ModifierFlags.Static | ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract;
  return ts.isPropertyDeclaration(node) && !hasModifier(node, notOwn);
}

/** Puts `use` in the place of the field's value, and the value into the method `method`. */
function extractInitialiser(
  text: MagicString,
  field: ts.PropertyDeclaration,
  method: string,
  use: string,
): void {
  const value = field.initializer!;
  text.appendLeft(value.getStart(), `${use}; ${method}() { return (`);
  const code = functionOf(value);
  if (code) {
    const maker = `${method}$code`;
    const name = JSON.stringify(field.name.getText().replace(/\$qtnode$/, ''));
    const rest = text.original.slice(code.end, value.end);
    text.appendLeft(
      code.getStart(),
      `${hostName}.follow(this, '${maker}', ${name})${rest}); } ${maker}() { return (`,
    );
    if (rest) text.remove(code.end, value.end);
  }
  text.prependRight(value.end, '); }');
}

function rewriteFields(text: MagicString, { node, key, isSingle }: KeyedClass): void {
  const facts: ClassFacts = { key, isSingle, privates: [], publics: [] };
  for (const field of node.members.filter(isInstanceField)) {
    const { name, initializer } = field;
    if (ts.isComputedPropertyName(name)) continue;
    if (ts.isPrivateIdentifier(name)) {
      const stable = stableName(name.text.slice(1), digest(key));
      const method = initialiserOf(stable);
      facts.privates.push(stable);
      // The declaration stays, so that the value is still set in its turn.
      if (initializer)
        extractInitialiser(text, field, method, `void (this.${stable} = this.${method}())`);
    } else {
      // The name may be any string, and must not meet that of a private field.
      const method = initialiserOf(
        stableName(`field${digest(name.text).slice(0, 8)}`, digest(key)),
      );
      facts.publics.push([name.text, method]);
      if (initializer) extractInitialiser(text, field, method, `this.${method}()`);
    }
  }
  text.appendLeft(
    node.members.pos,
    `static { ${hostName}.declareClass(this, ${JSON.stringify(facts)}); }`,
  );
}

function renamePrivates(text: MagicString, file: ts.SourceFile, classes: KeyedClass[]): void {
  const keys = new Map<ts.Node, string>(classes.map(({ node, key }) => [node, digest(key)]));
  function visit(node: ts.Node): void {
    ts.forEachChild(node, visit);
    if (
      !ts.isPrivateIdentifier(node) ||
      (isInstanceField(node.parent) && node.parent.name === node)
    )
      return;
    const owner = ts.findAncestor(
      node,
      (outer) =>
        ts.isClassLike(outer) &&
        outer.members.some(
          ({ name }) => name && ts.isPrivateIdentifier(name) && name.text === node.text,
        ),
    );
    const key = owner && keys.get(owner);
    if (!key) return;
    const name = stableName(node.text.slice(1), key);
    // In `#name in object` it stands alone, and in `get#name` only the sign parts it from a keyword.
    const isAlone = ts.isBinaryExpression(node.parent);
    text.update(node.getStart(), node.end, isAlone ? `'${name}'` : ` ${name}`);
  }
  visit(file);
}

export function rewriteClasses(path: string, source: string): MagicString {
  const text = new MagicString(source);
  if (path.endsWith('.json') || !/\bclass\b/.test(source)) return text;
  const file = ts.createSourceFile(path, source, ts.ScriptTarget.Latest, true);
  const classes = classesOf(file);
  renamePrivates(text, file, classes);
  for (const item of classes) rewriteFields(text, item);
  return text;
}
