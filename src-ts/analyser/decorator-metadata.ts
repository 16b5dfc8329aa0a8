/**
 * esbuild knows no types, and so cannot obey `emitDecoratorMetadata`. The compiler emits each decorated
 * file, and the metadata in that goes back into the source as further decorators.
 *
 * @module
 */
import ts from 'typescript';
import type { Insertion } from '../model/sources';

export function hasDecorators(file: ts.SourceFile): boolean {
  const find = (node: ts.Node): true | undefined =>
    ts.isDecorator(node) || ts.forEachChild(node, find);
  return !file.isDeclarationFile && file.text.includes('@') && find(file) === true;
}

/** Whether the compiler has written the node, as a call of this helper. */
function isHelperCall(node: ts.Node, helper: string): node is ts.CallExpression {
  if (!ts.isCallExpression(node)) return false;
  const { expression } = node;
  return ts.isIdentifier(expression) && expression.text === helper && expression.pos < 0;
}

const printer = ts.createPrinter({ removeComments: true });

function asDecorator({ arguments: args }: ts.CallExpression, file: ts.SourceFile): string {
  const [key, value] = args.map((part) => printer.printNode(ts.EmitHint.Expression, part, file));
  // The compiler has declared these at the top of its own output.
  const temporaries = Array.from(value.matchAll(/\((_\w+) = /g), ([, name]) => name);
  const closed = temporaries.length > 0 ? `((${temporaries.join(', ')}) => ${value})()` : value;
  return ` @(Reflect.metadata?.(${key}, ${closed.replace(/\s*\n\s*/g, ' ')}) ?? (() => {}))`;
}

/** For the list in one call of `__decorate`. It runs from its end, where the metadata stands. */
function insertionFor(list: readonly ts.Expression[], file: ts.SourceFile): Insertion[] {
  const metadata = list.filter((item) => isHelperCall(item, '__metadata'));
  const last = list.at(-1 - metadata.length);
  if (!last || metadata.length === 0) return [];
  // A parameter's decorator may read the metadata too, so that must follow it, on the parameter.
  const written = isHelperCall(last, '__param') ? last.arguments[1] : last;
  const { end } = ts.findAncestor(ts.getOriginalNode(written), ts.isDecorator)!;
  return [{ at: end, text: `${metadata.map((call) => asDecorator(call, file)).join('')} ` }];
}

/** `program` must be one that emits the file, with metadata. */
export function metadataInsertions(program: ts.Program, file: ts.SourceFile): Insertion[] {
  const insertions: Insertion[] = [];
  function visit(node: ts.Node): void {
    if (isHelperCall(node, '__decorate') && ts.isArrayLiteralExpression(node.arguments[0]))
      insertions.push(...insertionFor(node.arguments[0].elements, file));
    ts.forEachChild(node, visit);
  }
  const collect = (emitted: ts.SourceFile): ts.SourceFile => {
    visit(emitted);
    // Printing it would only take time.
    return ts.factory.updateSourceFile(emitted, []);
  };
  program.emit(file, () => {}, undefined, false, { after: [() => collect] });
  return insertions;
}
