import { packVoid } from '../bridge/message';
import type { Codec } from '../codecs/codec';
import type { Op } from '../wire';

/** Reads the rest of a request, does it, and returns where its answer starts. */
export type Handler = (a: number, b: number) => number;
export type Handlers = Partial<Record<Op, Handler>>;

/** The C++ types that the host has described, by type id. */
export const hostTypes: Codec[] = [];

export const done = packVoid;
