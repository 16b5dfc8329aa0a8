/**
 * Works out the text that puts a class's `#private` fields into cells, and registers the class. The
 * calls go to the adapter's `BundleHost`.
 *
 * @module
 */
import ts from 'typescript';
import { hostName } from '../bundle/runtime-module';
import type { Insertion } from '../model/sources';
import { usesOf } from './private-fields';

/** A class that has been turned into a string runs with no host. */
const hasHost = `typeof ${hostName} === 'object'`;
export const makeCell = `(${hasHost} ? ${hostName}.cell : (_, value) => ({ value }))`;

function has(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node) & flags);
}

/** JSON leaves two line breaks as they are. */
export function quoted(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16)}`,
  );
}

/** Makes the field's first value the last argument of `call`, which lacks its closing bracket. */
function initialiseThrough(field: ts.PropertyDeclaration, call: string): Insertion[] {
  const { initializer } = field;
  if (!initializer) {
    const { end } = field.type ?? field.questionToken ?? field.exclamationToken ?? field.name;
    return [{ at: end, text: ` = ${call})` }];
  }
  // A function takes its name from the property that it is written as.
  const key = `[${quoted(field.name.getText())}]`;
  const isNamed = ts.isFunctionLike(initializer) || ts.isClassLike(initializer);
  return [
    { at: initializer.getStart(), text: `${call}, ${isNamed ? `{ ${key}: ` : ''}` },
    { at: initializer.end, text: isNamed ? ` }${key})` : ')' },
  ];
}

/** Turns `#x = 1` into a cell. */
function privateField(field: ts.PropertyDeclaration, site: string): Insertion[] {
  const make = `${makeCell}(${site}`;
  const uses = usesOf(field);
  if (uses) {
    const values = uses.map((at) => ({ at, text: '.value', isInnermost: true }));
    return [...values, ...initialiseThrough(field, make)];
  }
  const name = field.name.getText();
  const cell = `${name}$qtnode`;
  const prefix = has(field, ts.ModifierFlags.Static) ? 'static ' : '';
  const accessors =
    `; ${prefix}get ${name}() { return this.${cell}.value; }` +
    ` ${prefix}set ${name}(value) { this.${cell}.value = value; }`;
  // A decorator must see the value and not the cell, so its field only supplies the first value.
  if (ts.getDecorators(field))
    return [
      { at: field.name.end, text: '$first' },
      { at: field.end, text: `; ${prefix}${cell} = ${make}, this.${name}$first)${accessors}` },
    ];
  return [
    { at: field.name.end, text: '$qtnode' },
    ...initialiseThrough(field, make),
    { at: field.end, text: accessors },
  ];
}

export function instrumentClass(node: ts.ClassLikeDeclaration, id: string): Insertion[] {
  const insertions: Insertion[] = [];
  const automatic: string[] = [];
  node.members.filter(ts.isPropertyDeclaration).forEach((field, i) => {
    const { name } = field;
    if (ts.isPrivateIdentifier(name)) insertions.push(...privateField(field, `'${id}.${i}'`));
    else if (has(field, ts.ModifierFlags.Accessor) && !ts.isComputedPropertyName(name))
      automatic.push(name.text);
  });
  const text = `; static { ${hasHost} && ${hostName}.register('${id}', this, ${quoted(automatic)}); }`;
  return [...insertions, { at: node.end - 1, text }];
}
