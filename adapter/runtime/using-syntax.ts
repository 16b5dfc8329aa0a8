/**
 * Rewrites `using` and `await using`, which V8 lacks before Node 24, as `const` with `try`.
 *
 * @module
 */
import type { Scope } from 'sucrase/dist/types/parser/tokenizer/state';
import { sucrase } from './sucrase';

/** The member of `import.meta` through which the rewritten code gets its `Disposals`. */
export const disposalsKey = 'qtnodeDisposals';

const stack = '$qtnodeUsing';
const declare = (isTopLevel = false): string =>
  `const ${stack} = import.meta.${disposalsKey}(${isTopLevel});`;
const failed = `catch (error) { ${stack}.fail(error); }`;
const unwind = (isAsync: boolean): string =>
  isAsync
    ? `for (const step of ${stack}.steps()) try { await step; } ${failed}`
    : `${stack}.steps().next();`;
const opening = `${declare()} try {`;
const closing = (isAsync: boolean): string => `} ${failed} finally { ${unwind(isAsync)} }`;

/** Spares nearly every script that has the word only in a comment a second parse. */
const mayDeclare = /\busing(\s+[^\s=/]+\s*(=|of\b|\/)|\s*\/\*)/;

class Rewriter {
  readonly #file;
  readonly #texts: string[];
  /** What each token becomes. */
  readonly #output: string[];

  constructor(readonly source: string) {
    this.#file = sucrase().parse(source, false, false, false);
    this.#texts = this.#file.tokens.map(({ start, end }) => source.slice(start, end));
    this.#output = [...this.#texts];
  }

  rewrite(): string {
    const { tokens, scopes } = this.#file;
    const awaits = new Map<Scope, boolean>();
    for (let at = 0; at < tokens.length; at++) {
      if (!this.#isUsing(at)) continue;
      const scope = this.#scopeOf(at);
      awaits.set(scope, this.#rewriteDeclaration(at, scope) || !!awaits.get(scope));
    }
    if (awaits.size === 0) return this.source;
    // Inner scopes come first, which matters where two loops end with the same token.
    for (const scope of scopes) if (awaits.has(scope)) this.#guard(scope, awaits.get(scope)!);
    return this.#output.map((text, at) => this.#gapBefore(at) + text).join('');
  }

  #gapBefore(at: number): string {
    const { tokens } = this.#file;
    return this.source.slice(tokens[at - 1]?.end ?? 0, tokens[at].start);
  }

  #scopeOf(at: number): Scope {
    return this.#file.scopes.find((own) => own.startTokenIndex <= at && at < own.endTokenIndex)!;
  }

  #isUsing(at: number): boolean {
    return (
      this.#texts[at] === 'using' &&
      sucrase().isDeclaration(this.#file.tokens[at + 1]) &&
      /^(=|of)$/.test(this.#texts[at + 2])
    );
  }

  /** Returns whether it is an `await using`. */
  #rewriteDeclaration(start: number, scope: Scope): boolean {
    const { isDeclaration, TokenType } = sucrase();
    const isAsync = this.#texts[start - 1] === 'await' && !this.#gapBefore(start).includes('\n');
    if (isAsync) this.#output[start - 1] = '';
    this.#output[start] = 'const';

    // The parser does not say where a statement ends. An assignment needs no closing bracket, and
    // the names are this declaration's until the next one begins.
    const keywords = [TokenType._const, TokenType._let, TokenType._var];
    for (let at = start + 1; at < scope.endTokenIndex; at++) {
      const token = this.#file.tokens[at];
      const isNext = keywords.includes(token.type) || this.#isUsing(at);
      const isName = isDeclaration(token) && this.#texts[at + 1] === '=';
      if (!(isNext || isName) || this.#scopeOf(at) !== scope) continue;
      if (isNext) break;
      this.#output[at + 1] += ` ${stack}.${isAsync ? 'asyncResource' : 'resource'} =`;
    }
    return isAsync;
  }

  #guard(scope: Scope, isAsync: boolean): void {
    const output = this.#output;
    const [first, last] = [scope.startTokenIndex, scope.endTokenIndex - 1];
    if (scope === this.#file.scopes.at(-1)) {
      // Imports and exports cannot stand in a `try`, so the linker sees to a module that throws.
      output[first] = declare(true) + output[first];
      output[output.length - 1] += `\n;${unwind(isAsync)}`;
    } else if (this.#texts[first] === 'for') {
      this.#guardLoop(first, last, isAsync);
    } else if (/^(case|default)$/.test(this.#texts[first + 1])) {
      const line = this.source.slice(0, this.#file.tokens[first].start).split('\n').length;
      throw Object.assign(new SyntaxError("A case needs braces around its 'using' declarations"), {
        loc: { line, column: 1 },
      });
    } else {
      output[first] += opening;
      output[last] = closing(isAsync) + output[last];
    }
  }

  #guardLoop(first: number, last: number, isAsync: boolean): void {
    const name = this.#texts.indexOf('using', first) + 1;
    if (this.#texts[name + 1] === 'of') {
      const add = `${stack}.${isAsync ? 'asyncResource' : 'resource'} = ${this.#texts[name]};`;
      this.#output[this.#endOfHead(name)] += `{ ${opening} ${add}`;
    } else {
      const start = this.#startWithLabels(first, last);
      this.#output[start] = `{ ${opening} ${this.#output[start]}`;
    }
    this.#output[last] += `${closing(isAsync)} }`;
  }

  #endOfHead(inside: number): number {
    const { parenL, parenR } = sucrase().TokenType;
    for (let at = inside, depth = 1; ; at++) {
      const { type } = this.#file.tokens[at];
      if (type === parenL) depth++;
      else if (type === parenR && --depth === 0) return at;
    }
  }

  /** A label that `continue` names must stay on its loop. */
  #startWithLabels(first: number, last: number): number {
    const texts = this.#texts;
    const continued = texts
      .slice(first, last + 1)
      .filter((_, i) => texts[first + i - 1] === 'continue');
    let start = first;
    for (let at = first - 2; texts[at + 1] === ':'; at -= 2)
      if (continued.includes(texts[at])) start = at;
    return start;
  }
}

/** Takes a module's JavaScript, and leaves each statement on its line. */
export function lowerUsing(source: string): string {
  return mayDeclare.test(source) ? new Rewriter(source).rewrite() : source;
}
