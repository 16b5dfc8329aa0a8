import type { Codec } from '../codecs/codec';
import { readError } from '../codecs/error';
import { explain } from '../codecs/mismatch';
import { scripts, sweepAfterScript } from '../tracking/sweep';
import { Delivery, Tag } from '../wire';
import { beginEntry, flush } from './log';
import { crossing, cursor, ints, peekTag, seek, top } from './memory';
import { pack } from './message';
import { native } from './native';

/** Calls a C++ receiver at once, and returns its answer. */
export function callHost(
  receiver: number,
  topic: number,
  argument: Codec,
  value: unknown,
  result: Codec,
  label: string,
): unknown {
  // The receiver may read any property, and must not find it stale.
  if (scripts.areUnseen) sweepAfterScript(false);
  flush(false);
  const start = ints[top];
  const resume = cursor;
  try {
    beginEntry(Delivery.Now, receiver, topic);
    pack(argument, value, label);
    const answer = ints[top];
    ints[crossing] = start;
    native.deliver();
    if (ints[top] === answer) return undefined;
    seek(answer);
    if (peekTag() === Tag.Error) throw readError();
    return result.read();
  } catch (error) {
    throw explain(error, `${label}: the result`);
  } finally {
    ints[top] = start;
    seek(resume);
  }
}
