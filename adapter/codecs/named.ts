import { peekTag, peekWord, takeWord } from '../bridge/memory';
import { Tag } from '../wire';
import type { Codec } from './codec';

/** The generated types of every loaded module, by the key that C++ gave them. */
export const namedCodecs: Codec[] = [];

export function isKeyNext(key: number | undefined): boolean {
  return peekTag() === Tag.Named && peekWord() === key;
}

export function takeKey(key: number | undefined): boolean {
  return isKeyNext(key) && (takeWord(), true);
}
