let count = 0;

/**
 * Evaluates `expression` with the given names in scope.
 *
 * V8 learns the types that each piece of source meets. Code that all members share meets all types,
 * and stays slow, so each member on a hot path gets a copy of its own. Quote any name in it with
 * `JSON.stringify`.
 */
export function specialise<T>(scope: Record<string, unknown>, expression: string): T {
  // The number keeps V8 from recognising the text, and sharing what it has learnt.
  const source = `'use strict'; return ${expression}; // ${count++}\n//# sourceURL=qtnode:adapter`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope));
}

/** A scope in which the values are `prefix0`, `prefix1` and so on. */
export function numbered(prefix: string, values: readonly unknown[]): Record<string, unknown> {
  return Object.fromEntries(values.map((value, i) => [prefix + i, value]));
}
