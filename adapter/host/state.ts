import { callHost } from '../bridge/host';
import { putDouble, putWord } from '../bridge/memory';
import { anyCodec } from '../codecs/any';
import { type Codec, writerOf } from '../codecs/codec';
import type { Atom } from '../tracking/atom';
import { type HostCall, Tag, WellKnown } from '../wire';

/** What stands behind a proxy. */
export interface HostState {
  readonly id: number;
  /** The names of its class and its bases. */
  classNames: string[];
  /** All that its meta-object has, also where a bound class has a member of that name. */
  members: ReadonlyMap<string | symbol, PropertyDescriptor>;
  /** Whether its class is a script's, so that it may have any property, as other objects may. */
  isOfScriptClass: boolean;
  /** Whether its named children are its members, as for a form. */
  hasChildMembers: boolean;
  /** Signal objects, made on first use. */
  readonly signals: Map<string, object>;
  /** What must hear that the object has gone. */
  readonly onGone: Set<() => void>;
  isGone: boolean;
  /** What the properties and rows that hold the object depend on. */
  readonly life: Atom;
}

export const states = new WeakMap<object, HostState>();

const noValues = writerOf(() => putWord(Tag.List, 0));

/** `codec` writes `values` as a List. */
export function askHost(
  call: HostCall,
  id: number,
  n = 0,
  label = '',
  codec: Codec = noValues,
  values?: unknown[],
): unknown {
  const request = writerOf(() => {
    putWord(Tag.Double, 0);
    putDouble(id);
    putWord(Tag.Int, n);
    codec.write(values);
  });
  return callHost(WellKnown.HostObjects, call, request, undefined, anyCodec, label);
}
