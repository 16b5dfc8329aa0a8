/**
 * The crossing of a bound call.
 *
 * @module
 */
import { flush } from '../bridge/log';
import { crossing, cursor, ints, peekTag, seek, top } from '../bridge/memory';
import { pack } from '../bridge/message';
import { native } from '../bridge/native';
import type { Codec } from '../codecs/codec';
import { readError } from '../codecs/error';
import { readAny } from '../codecs/read-any';
import { scripts, sweepAfterScript } from '../tracking/sweep';
import { BoundTopic, Tag } from '../wire';
import { askBindings } from './ask';
import { type BoundState, takeLight } from './state';

/** Names the member in what a rule has refused. */
function labelled(error: Error, label: string): Error {
  if ((error as NodeJS.ErrnoException).code !== 'ERR_QTNODE_REFUSED') return error;
  const Type = error.constructor as ErrorConstructor;
  return Object.assign(new Type(`${label}: ${error.message}`), { code: 'ERR_QTNODE_REFUSED' });
}

/** Reads the answer that starts at a word, or throws it. */
export function readAnswer(at: number, label: string, read: () => unknown = readAny): unknown {
  const resume = cursor;
  seek(at);
  try {
    if (peekTag() === Tag.Error) throw labelled(readError(), label);
    return read();
  } finally {
    seek(resume);
  }
}

/** C++ may read any property of a wrapper, and must not find it stale. */
export function updateMirror(): void {
  if (scripts.areUnseen) sweepAfterScript(false);
  flush(false);
}

export function callBound(
  request: Codec,
  self: BoundState | undefined,
  isQuiet: boolean,
  label: string,
  read?: () => unknown,
): unknown {
  if (!isQuiet) updateMirror();
  const start = ints[top];
  try {
    pack(request, undefined, label);
    const answer = ints[top];
    ints[crossing] = start;
    native.callBound();
    // The call may have changed the value in place.
    if (self?.halfWords) takeLight(self.halfWords, start + 3);
    return ints[top] === answer ? undefined : readAnswer(answer, label, read);
  } finally {
    ints[top] = start;
  }
}

interface Waiting {
  settle(): void;
  /** So that the objects of the call are not collected before it is made. */
  used: unknown[];
}

const waiting = new Map<number, Waiting>();
let lastNumber = 0;

/** Has the call made from Qt's event loop, with no JavaScript on the stack. */
export function callLater(request: Codec, used: unknown[], label: string): Promise<unknown> {
  const number = (lastNumber = (lastNumber + 1) | 0);
  askBindings(BoundTopic.CallLater, number, () => request.write(undefined), label);
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      if (peekTag() === Tag.Error) reject(labelled(readError(), label));
      else resolve(readAny());
    };
    waiting.set(number, { settle, used });
  });
}

/** Its outcome is the next value. */
export function settleLater(number: number): void {
  const call = waiting.get(number);
  waiting.delete(number);
  call?.settle();
}
