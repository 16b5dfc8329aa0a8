/**
 * Parsing a large bundle takes longer than making it, and little of it is of interest. So the other
 * bodies of blocks and literals are blanked first, which leaves each position as it is.
 *
 * esbuild indents its output, so a body ends at the next line that is no deeper than its head.
 *
 * @module
 */

export type Span = [start: number, end: number];

export interface Outline {
  text: string;
  /** What has been blanked, in order. */
  gaps: Span[];
}

/** Templates and comments may span lines, and their indentation means nothing. */
const freeText = /`|\$\{|\/\*(?! @__PURE__ \*\/)|(?<!\/\* @__PURE__ )\*\//;
/** Never the start of a pattern, whose names are declarations. */
const head = /(?:(?:\)|=>|=|else|try|return) \{|(?:=|return) \[)$/;
/** The function that holds a whole file. Its statements tell how the file runs. */
const fileHead = /^ {2}(async )?"/;

function opensBody(line: string): boolean {
  return head.test(line) && !fileHead.test(line) && !freeText.test(line) && !line.includes('//');
}

function findGaps(code: string, wanted: RegExp): Span[] {
  const matches = code.matchAll(new RegExp(`${freeText.source}|${wanted.source}`, 'g'));
  const kept = Array.from(matches, ({ index }) => index);
  const gaps: Span[] = [];
  const open: { depth: number; start: number; closer: string; keptBefore: number }[] = [];
  let keptBefore = 0;
  for (let start = 0, end; start < code.length; start = end + 1) {
    end = code.indexOf('\n', start);
    if (end < 0) end = code.length;
    let depth = 0;
    while (code[start + depth] === ' ') depth++;
    while (open.length > 0 && open[open.length - 1].depth >= depth) {
      const body = open.pop()!;
      const isClosed = body.depth === depth && code[start + depth] === body.closer;
      const isEmpty = start - body.start < '//\n'.length;
      if (!isClosed || isEmpty || body.keptBefore !== keptBefore) continue;
      while (gaps.length > 0 && gaps[gaps.length - 1][0] > body.start) gaps.pop();
      gaps.push([body.start, start]);
    }
    while (keptBefore < kept.length && kept[keptBefore] < end) keptBefore++;
    const closer = code[end - 1] === '{' ? '}' : code[end - 1] === '[' ? ']' : undefined;
    if (closer && opensBody(code.slice(start, end)))
      open.push({ depth, start: end, closer, keptBefore });
  }
  return gaps;
}

/** Blanks the bodies in esbuild's output that hold no match of `wanted`. */
export function outlineOf(code: string, wanted: RegExp): Outline {
  const gaps = findGaps(code, wanted);
  const parts: string[] = [];
  let at = 0;
  for (const [start, end] of gaps) {
    // A comment is skipped faster than spaces are.
    parts.push(code.slice(at, start), '//'.padEnd(end - start - 1), '\n');
    at = end;
  }
  parts.push(code.slice(at));
  return { text: parts.join(''), gaps };
}

/** A pattern for any of these texts. It also finds them inside longer words, which does no harm. */
export function anyOf(texts: Iterable<string>): RegExp {
  return new RegExp(Array.from(texts, (text) => text.replace(/\W/g, '\\$&')).join('|') || '(?!)');
}
