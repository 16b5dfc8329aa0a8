import { peekTag, putText, takeText } from '../bridge/memory';
import { readAllContents } from '../tracking/reads';
import { Tag } from '../wire';
import type { Codec, Leaf } from './codec';
import { Mismatch } from './mismatch';
import { unexpected } from './read-any';

export function takeUrl(): { encoded: string; shown: string } {
  return { encoded: takeText(), shown: takeText() };
}

export const urlCodec: Leaf = {
  name: 'URL',
  tag: Tag.Url,
  isScalar: true,
  is: (value) => value instanceof URL,
  isNext: () => peekTag() === Tag.Url,
  write(value) {
    if (!(value instanceof URL)) throw Mismatch.wrongType('URL', value);
    readAllContents(value);
    putText(Tag.Url, value.href);
  },
  read() {
    // QML writes a url as a string.
    if (peekTag() !== Tag.Url && peekTag() !== Tag.String) unexpected('URL');
    const text = peekTag() === Tag.Url ? takeUrl().encoded : takeText();
    if (!URL.canParse(text)) throw Mismatch.outOfRange('an absolute URL', text);
    return new URL(text);
  },
  readUntyped() {
    const text = takeUrl().encoded;
    return URL.canParse(text) ? new URL(text) : text;
  },
};

/** A QUrl may be relative or empty, which only a string can say. */
export const qtUrlCodec: Codec = {
  ...urlCodec,
  is: (value) => typeof value === 'string' || urlCodec.is(value),
  write: (value) => (typeof value === 'string' ? putText(Tag.Url, value) : urlCodec.write(value)),
};
