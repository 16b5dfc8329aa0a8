/**
 * Writes messages in Linguist's own format, which lupdate reads as a source too. Unlike a stub in C++
 * or JavaScript, it can give each message its place in the TypeScript.
 *
 * @module
 */
import type { Message } from './messages';

function escapeAttribute(text: string): string {
  return text.replace(/[<>&"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** XML has no way to write a control character, so Linguist has an element for one. */
function escapeText(text: string): string {
  return escapeAttribute(text).replace(
    /[^ -\uFFFD]/g,
    (character) => `<byte value="x${character.charCodeAt(0).toString(16)}"/>`,
  );
}

function element(name: string, text: string): string {
  return text && `<${name}>${escapeText(text)}</${name}>`;
}

function writeMessage({
  context,
  text,
  disambiguation,
  isPlural,
  note,
  file,
  line,
}: Message): string {
  return [
    `<context><name>${escapeText(context)}</name><message${isPlural ? ' numerus="yes"' : ''}>`,
    `<location filename="${escapeAttribute(file)}" line="${line}"/>`,
    element('source', text),
    element('comment', disambiguation),
    element('extracomment', note),
    '</message></context>\n',
  ].join('');
}

export function writeStub(messages: Message[]): string {
  const body = messages.filter(({ text }) => text !== '').map(writeMessage);
  return `<?xml version="1.0" encoding="utf-8"?>\n<TS version="2.1">\n${body.join('')}</TS>\n`;
}
