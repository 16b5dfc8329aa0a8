/**
 * What the analyser must know of the classes that `qtnode_add_bindings` declares.
 *
 * @module
 */
import type ts from 'typescript';
import { isBindingsFile } from '../bindings-build/bound-modules';
import { bindingsSpecifier } from '../bundle/bindings-imports';

/** Whether it is such a class or extends one. Each has a brand, such as `'is QWidget'`. */
export function isBound(type: ts.Type): boolean {
  const isBrand = ({ name, declarations }: ts.Symbol): boolean =>
    name.startsWith('is ') &&
    !!declarations?.some((node) => isBindingsFile(node.getSourceFile().fileName));
  return type.getProperties().some(isBrand);
}

/** What to do about an import of bindings that the target lacks. Empty for any other error. */
export function adviceOnImport({ file, start = 0, length = 0, code }: ts.Diagnostic): string {
  const cannotFindModule = [2307, 2882];
  const specifier = file?.text.slice(start + 1, start + length - 1) ?? '';
  return cannotFindModule.includes(code) && bindingsSpecifier.test(specifier)
    ? ' Bind it for this target with qtnode_add_bindings.'
    : '';
}
