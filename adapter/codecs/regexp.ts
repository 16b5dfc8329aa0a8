import { types } from 'node:util';
import { peekTag, putText, putWord, takeText, takeWord } from '../bridge/memory';
import { Tag } from '../wire';
import type { Leaf } from './codec';
import { Mismatch } from './mismatch';
import { readAny, readOriginal } from './read-any';

/** Spells in PCRE's dialect what only JavaScript has, or means otherwise. */
function toQt({ source, flags }: RegExp): string {
  const pair = String.raw`\\u(d[89ab]\p{AHex}{2})\\u(d[c-f]\p{AHex}{2})`;
  const unit = String.raw`\\u(\p{AHex}{4})`;
  const point = String.raw`\\u\{(\p{AHex}+)\}`;
  const parts = new RegExp(String.raw`${pair}|${unit}|${point}|\\.|\[\^?\]|[[\]]`, 'gisu');
  let isInClass = false;
  return source
    .replace(parts, (text, high?: string, low?: string, ...codes: string[]) => {
      if (high && low) {
        const code = String.fromCharCode(parseInt(high, 16), parseInt(low, 16)).codePointAt(0)!;
        return `\\x{${code.toString(16)}}`;
      }
      if (codes[0] ?? codes[1]) return `\\x{${codes[0] ?? codes[1]}}`;
      if (text === '\\v') return '\\x0b';
      if (text.startsWith('\\')) return text;
      if (isInClass) {
        isInClass = !text.endsWith(']');
        return text.replace('[', '\\[');
      }
      isInClass = text === '[';
      if (text === '[]') return '(?!)';
      return text === '[^]' ? '[\\s\\S]' : text;
    })
    .replace(/^/, flags.includes('y') ? '\\G' : '');
}

const anchors = new Map([
  ['\\A', '(?<![\\s\\S])'],
  ['\\z', '(?![\\s\\S])'],
  ['\\Z', '(?=\\n?(?![\\s\\S]))'],
]);

/** JavaScript would take PCRE's other escapes and classes for plain letters, so they are refused. */
function fromQt(pattern: string, options: string): RegExp {
  const refuse = (): never => {
    throw Mismatch.outOfRange('a pattern that JavaScript can match', pattern);
  };
  const isSticky = pattern.startsWith('\\G');
  let needsUnicode = /[\u{10000}-\u{10ffff}]/u.test(pattern);
  const source = pattern
    .slice(isSticky ? 2 : 0)
    .replace(/\\x\{([\da-f]+)\}|\\.|\[:\^?[a-z]+:\]/gisu, (text, code?: string) => {
      needsUnicode ||= /^\\p/i.test(text) || (code ?? '').length > 4;
      if (code) return code.length > 4 ? `\\u{${code}}` : `\\u${code.padStart(4, '0')}`;
      if (/^(\[|\\[aCeEgGhHKNoQRvVX])/.test(text)) refuse();
      return anchors.get(text) ?? text;
    });
  try {
    // Such a pattern may escape only what has a meaning.
    const strict = source.replace(/\\(.)/gsu, (text, character: string) =>
      /[\w^$\\.*+?()[\]{}|/]/.test(character) && character !== '_'
        ? text
        : `\\u{${character.codePointAt(0)!.toString(16)}}`,
    );
    const flags = options + (isSticky ? 'y' : '');
    return needsUnicode ? new RegExp(strict, `${flags}u`) : new RegExp(source, flags);
  } catch {
    return refuse();
  }
}

export const regexpCodec: Leaf = {
  name: 'RegExp',
  tag: Tag.RegExp,
  is: types.isRegExp,
  isNext: () => peekTag() === Tag.RegExp,
  write(value) {
    if (!types.isRegExp(value)) throw Mismatch.wrongType('RegExp', value);
    putWord(Tag.RegExp, 0);
    for (const text of [value.source, value.flags, toQt(value)]) putText(Tag.String, text);
  },
  read: () => (peekTag() === Tag.RegExp ? readAny() : readOriginal(regexpCodec)),
  readUntyped: () =>
    takeWord() === 1 ? fromQt(takeText(), takeText()) : new RegExp(takeText(), takeText()),
};
