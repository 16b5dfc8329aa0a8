/** A C++ type, with its aliases resolved. */
export interface CppType {
  /** Qualified, and without a template's arguments. */
  name: string;
  /** The same with them. */
  spelling: string;
  /** For a function, its result and then its parameters. */
  args: CppType[];
  /** Of what the pointers and the reference lead to. */
  isConst: boolean;
  pointers: number;
  reference: '' | '&' | '&&';
  /** The names that the header has for it, such as `qsizetype`. */
  aliases: string[];
}

/** The name of a function type, and of a type that no binding could use. */
export const functionName = '()';
export const oddName = '?';

/** Splits at the commas that are outside any brackets. */
function splitList(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('<(['.includes(character)) depth++;
    else if ('>)]'.includes(character)) depth--;
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.filter((part) => part.trim() !== '');
}

export function plainType(name: string, spelling = name, args: CppType[] = []): CppType {
  return { name, spelling, args, isConst: false, pointers: 0, reference: '', aliases: [] };
}

/** Where the bracket opens that ends the text. */
function openingOf(text: string): number {
  let depth = 0;
  for (let at = text.length - 1; at >= 0; at--) {
    if ('>)'.includes(text[at])) depth++;
    else if ('<('.includes(text[at]) && --depth === 0) return at;
  }
  return 0;
}

/** Reads a type as Clang prints it. castxml gives a template's arguments in no other way. */
export function parseType(text: string): CppType {
  const [, constant, core, marks] = /^\s*(const )?(.*?)((?:\s*(?:[*&]|\bconst\b))*)\s*$/s.exec(
    text,
  )!;
  const opening = /[>)]$/.test(core) ? openingOf(core) : core.length;
  const head = core.slice(0, opening).trim();
  const args = splitList(core.slice(opening + 1, -1)).map(parseType);
  const type = core.endsWith(')')
    ? plainType(head.endsWith(')') ? oddName : functionName, core, [
        parseType(head.replace(/\(.*/, '')),
        ...args,
      ])
    : plainType(head.replace(/::__\w+(?=::)/, ''), core, args);
  return {
    ...type,
    isConst: !!constant || /^\s*const/.test(marks),
    pointers: marks.split('*').length - 1,
    reference: marks.includes('&&') ? '&&' : marks.includes('&') ? '&' : '',
  };
}

export function spell({ spelling, isConst, pointers, reference }: CppType): string {
  const marks = '*'.repeat(pointers) + reference;
  return `${isConst && marks ? 'const ' : ''}${spelling}${marks && ` ${marks}`}`;
}

/** Without its pointers, its reference and its `const`. */
export function bare(type: CppType): CppType {
  return { ...type, isConst: false, pointers: 0, reference: '' };
}
