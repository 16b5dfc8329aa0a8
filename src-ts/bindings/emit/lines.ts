/** A line of generated C++. If it fails to compile, what `key` names is left out. */
export interface Line {
  text: string;
  key?: string;
}

export const line = (text: string, key?: string): Line => ({ text, key });

/** Puts `value` where a Crossing's pattern has its `$`. */
export const fill = (pattern: string, value: string): string => pattern.split('$').join(value);

/** In pieces, since some compilers limit a literal's length. Anything but ASCII is escaped. */
export function stringLiteral(text: string): string {
  const escape = (byte: number): string =>
    byte < 32 || byte > 126 || byte === 63
      ? `\\${byte.toString(8).padStart(3, '0')}`
      : `${byte === 34 || byte === 92 ? '\\' : ''}${String.fromCharCode(byte)}`;
  const bytes = Buffer.from(text);
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length || at === 0; at += 4000)
    pieces.push(`"${Array.from(bytes.subarray(at, at + 4000), escape).join('')}"`);
  return pieces.join(' ');
}

export const flagsOf = (scope: string, flags: string[]): string =>
  flags.map((flag) => `bound::${scope}::${flag}`).join(' | ') || '0';
