import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { sucrase } from './sucrase';
import { lowerUsing } from './using-syntax';

export function isTypeScript(name: string): boolean {
  return /\.m?ts$/.test(name);
}

/** A script's text, decoded by its byte-order mark. Anything else must be UTF-8. */
export function readScript(path: string): string {
  const bytes = readFileSync(path);
  const mark = bytes.length >= 2 ? bytes.readUInt16BE() : 0;
  if (mark === 0xfeff || mark === 0xfffe)
    return (mark === 0xfeff ? bytes.swap16() : bytes).toString('utf16le', 2);
  if (isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF/, '');
  throw new SyntaxError(`${path} is neither UTF-8 nor UTF-16. Save it as UTF-8`);
}

/** Takes the types and `using` out, and leaves each statement on its line. Nothing is type-checked. */
export function stripTypes(source: string, name: string): string {
  const { transform } = sucrase();
  try {
    const { code } = transform(source, { transforms: ['typescript'], disableESTransforms: true });
    return lowerUsing(code);
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    const place = loc ? `${name}:${loc.line}:${loc.column}` : name;
    const failure = new SyntaxError(`${place}: ${message.replace(/ \(\d+:\d+\)$/, '')}`);
    failure.stack = `SyntaxError: ${failure.message}\n    at ${place}`;
    throw failure;
  }
}
