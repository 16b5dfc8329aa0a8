import type { Codec } from './codec';

/** The generated types of every loaded module, by the key that C++ gave them. */
export const namedCodecs: Codec[] = [];
