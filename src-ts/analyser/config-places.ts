import ts from 'typescript';
import type { Problem } from '../model/problem';
import { placeOf } from './places';

/** A string in a tsconfig.json, which may be a key. */
export interface ConfigString {
  text: string;
  file: string;
  /** The keys that lead to it, outermost first. */
  keys: string[];
}

/** The place of the first string that is to blame, or else the start of the first file. */
export function findInConfigs(
  files: string[],
  isToBlame: (item: ConfigString) => boolean,
): Problem['place'] {
  const existing = files.filter(ts.sys.fileExists);
  for (const file of existing) {
    const source = ts.readJsonConfigFile(file, ts.sys.readFile);
    const search = (node: ts.Node, keys: string[]): ts.Node | undefined => {
      if (ts.isStringLiteral(node))
        return isToBlame({ text: node.text, file, keys }) ? node : undefined;
      if (!ts.isPropertyAssignment(node))
        return ts.forEachChild(node, (child) => search(child, keys));
      const key = ts.isStringLiteral(node.name) ? node.name.text : '';
      return search(node.name, keys) ?? search(node.initializer, [...keys, key]);
    };
    const found = search(source, []);
    if (found) return placeOf(source, found.getStart(source));
  }
  return existing.length > 0 ? { file: existing[0], line: 1, column: 1 } : undefined;
}
