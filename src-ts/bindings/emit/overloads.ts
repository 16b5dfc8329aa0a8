/**
 * The declarations of the functions that share a name.
 *
 * An override must be assignable to every overload of its base. Yet it stands only for the virtual
 * ones, and may return any form that C++ takes, while a caller gets just one. TypeScript compares
 * overloads with `any` for their type parameters. So what concerns only callers is put in the bound
 * of a type parameter, and a last overload, which no call reaches, says what an override may return.
 *
 * @module
 */
import type { BoundFunction, Callback } from '../model/model';
import { resultText } from '../model/signatures';

function parametersOf(own: BoundFunction, nameOf = (name: string) => name): string {
  const inputs = own.parameters.filter(({ isInput }) => isInput);
  const required = inputs.findLastIndex(({ isOptional }) => !isOptional);
  return inputs
    .map(({ name, crossing }, i) => `${nameOf(name)}${i > required ? '?' : ''}: ${crossing.given}`)
    .join(', ');
}

const resultOf = (own: BoundFunction): string =>
  own.returnsThis ? 'this' : resultText(own, own.isSlot ? 'plain' : 'returned');

function overrideResultOf(callback: Callback): string {
  const text = resultText(callback, 'given');
  // Out-arguments alone may be left as they are.
  return callback.result || text === 'void' ? text : `${text} | void`;
}

/** Its signature for callers, and that for overrides if it differs. */
function signaturesOf(own: BoundFunction, virtuals: Callback[]): [string, string?] {
  const [list, result] = [parametersOf(own), resultOf(own)];
  if (own.isConstructor) return [`(${list})`];
  if (virtuals.length === 0) return [`(${list}): ${result}`];
  const callback = virtuals.find(({ virtualId }) => virtualId === own.virtualId);
  if (!callback) return [`<A extends [${list}], R extends ${result}>(...args: A): Returned<R>`];
  const given = overrideResultOf(callback);
  if (given === result || result === 'any') return [`(${list}): ${result}`];
  return [`<R extends ${result}>(${list}): Returned<R>`, `(${list}): ${given}`];
}

/** `virtuals` are those of that name which a script may override. */
export function overloadLines(
  prefix: string,
  overloads: BoundFunction[],
  virtuals: Callback[] = [],
): string[] {
  // A class that overrides a function may give its parameters other names.
  const distinct = new Map<string, BoundFunction>();
  for (const own of overloads) {
    const shape = `${parametersOf(own, () => '')} ${resultOf(own)}`;
    if (!distinct.has(shape)) distinct.set(shape, own);
  }
  const lines = [...distinct.values()].map((own) =>
    signaturesOf(own, virtuals).map(
      (text) => `${own.isDeprecated ? '/** @deprecated */ ' : ''}${prefix}${text};`,
    ),
  );
  return [...lines.map(([called]) => called), ...lines.flatMap((both) => both.slice(1))];
}
