import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import type { Problem } from './problem';

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : 'utf-8';
}

/** Decodes one of the user's files. Which legacy code page a file has cannot be told, so none is guessed. */
export function readText(file: string): { text: string; problem?: Problem } {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  // UTF-32, and UTF-16 with no mark, begin with a zero among their first bytes.
  let at = text.slice(0, 2).indexOf('\0');
  if (at < 0 && encoding === 'utf-8' && !isUtf8(bytes)) at = text.indexOf('\uFFFD');
  if (at < 0) return { text };
  const lines = text.slice(0, at).split('\n');
  const place = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  const message = 'this file is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8';
  return { text, problem: { severity: 'error', message, place } };
}
