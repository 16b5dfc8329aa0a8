/** Lines for the header, and lines for the source file. */
export interface Code {
  header: string[];
  source: string[];
}

export function merge(parts: Code[]): Code {
  return { header: parts.flatMap((p) => p.header), source: parts.flatMap((p) => p.source) };
}

export function indent(lines: string[]): string[] {
  return lines.map((line) => line && `    ${line}`);
}

/** A labelled part of a class, or nothing if it would be empty. */
export function section(label: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', `${label}:`, ...indent(lines)] : [];
}

export function inNamespace(name: string, lines: string[]): string[] {
  return lines.length > 0
    ? [`namespace ${name} {`, '', ...lines, `} // namespace ${name}`, '']
    : [];
}

export function definition(head: string, ...body: string[]): string[] {
  return [head, '{', ...indent(body), '}', ''];
}

/** The user's text as `///` lines that it cannot leave. */
export function docComment(text: string): string[] {
  if (text.trim() === '') return [];
  return text.split(/\r\n|[\n\r\u0085\u2028\u2029]/).map((line) => {
    const safe = line
      // Compilers stop at control characters, and refuse those that reorder text.
      .replace(/[\p{Cc}\p{Cs}\u202A-\u202E\u2066-\u2069]/gu, ' ')
      .trimEnd()
      // A backslash at the end, or its trigraph, would swallow the next line.
      .replace(/(\\|\?\?\/)$/, '$1.');
    return `/// ${safe}`.trimEnd();
  });
}

/** The user's text as a literal for QStringLiteral, which it cannot leave. */
export function stringLiteral(text: string): string {
  // An escape has no fixed length, so the literal ends after each.
  const escaped = text.replace(
    /[^\w .,:;/+*=<>@#-]/g,
    (unit) => `\\x${unit.charCodeAt(0).toString(16)}" u"`,
  );
  return `"${escaped}"`;
}
