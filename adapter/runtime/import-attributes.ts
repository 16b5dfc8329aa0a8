/**
 * Import attributes, as in `with { type: 'json' }`.
 *
 * @module
 */
import { sucrase } from './sucrase';
import { isModuleText } from './vm-modules';

export type Attributes = Record<string, string | undefined>;

let keyword: 'with' | 'assert' | undefined;

/** Before Node 18.20 V8 knows only `assert`, and since Node 22 only `with`. */
export function attributeKeyword(): 'with' | 'assert' {
  return (keyword ??= isModuleText("import 'a' with { type: 'json' }") ? 'with' : 'assert');
}

/** Where `import(` at `start` has the first key of its options, if they are a literal. */
function firstOption(texts: string[], start: number): number | undefined {
  for (let i = start + 2, depth = 0; i < texts.length && depth >= 0; i++) {
    if (/^(\(|\[|\$?\{)$/.test(texts[i])) depth++;
    else if (/^[)\]}]$/.test(texts[i])) depth--;
    else if (depth === 0 && texts[i] === ',')
      return texts[i + 1] === '{' && texts[i + 3] === ':' ? i + 2 : undefined;
  }
  return undefined;
}

/** The indexes of the tokens that introduce attributes, in order. */
function findKeywords(texts: string[]): number[] {
  return texts
    .flatMap((text, i) => {
      if ((text !== 'import' && text !== 'from') || /^\??\.$/.test(texts[i - 1])) return [];
      if (text === 'import' && texts[i + 1] === '(') return firstOption(texts, i) ?? [];
      return /^['"]/.test(texts[i + 1]) && texts[i + 3] === '{' ? i + 2 : [];
    })
    .filter((i) => texts[i] === 'with' || texts[i] === 'assert')
    .sort((a, b) => a - b);
}

/** Spells each import's attributes as this V8 wants them. Lines keep their numbers. */
export function respellAttributes(source: string): string {
  const spellings = source.match(/\b(with|assert)(?=\s*([{:]|\/[/*]))/g);
  if (!spellings?.some((spelling) => spelling !== attributeKeyword())) return source;
  let tokens: { start: number; end: number }[];
  try {
    // The same words may stand in a string or a comment.
    ({ tokens } = sucrase().parse(source, false, false, false));
  } catch {
    // V8 has the last word on syntax.
    return source;
  }
  let result = '';
  let copied = 0;
  for (const i of findKeywords(tokens.map(({ start, end }) => source.slice(start, end)))) {
    // No line may end before `assert`.
    const [gapStart, gapEnd] = [tokens[i - 1].end, tokens[i].start];
    result += source.slice(copied, gapStart) + attributeKeyword() + source.slice(gapStart, gapEnd);
    copied = tokens[i].end;
  }
  return result + source.slice(copied);
}

/** Refuses what Node does, except that JSON needs no attribute. */
export function checkAttributes(attributes: Attributes, name: string, isJson: boolean): void {
  for (const [key, value] of Object.entries(attributes)) {
    const isKnown = key === 'type' && value === 'json';
    if (isKnown && isJson) continue;
    const [code, problem] = isKnown
      ? ['ERR_IMPORT_ATTRIBUTE_TYPE_INCOMPATIBLE', 'it is not JSON']
      : ['ERR_IMPORT_ATTRIBUTE_UNSUPPORTED', 'there is no such attribute'];
    const message = `Cannot import ${name} with { ${key}: '${value}' }: ${problem}`;
    throw Object.assign(new TypeError(message), { code });
  }
}
