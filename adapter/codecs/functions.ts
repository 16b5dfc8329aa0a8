import { attachmentOf, type Attachment } from '../bridge/handles';
import { callHost } from '../bridge/host';
import { post } from '../bridge/log';
import { peekTag, takeWord } from '../bridge/memory';
import { lend, pack } from '../bridge/message';
import { Callback, ReferenceKey, Tag } from '../wire';
import { compileCall, type CompiledCall } from './calls';
import type { Codec } from './codec';
import { explain, Mismatch } from './mismatch';
import { readAny, type Shapeless } from './read-any';
import { voidCodec } from './scalars';

export type AnyFunction = (...args: unknown[]) => unknown;

export interface FunctionCodec extends Codec {
  readonly parameters: Codec;
  readonly result: Codec;
  /** Answers a request to call a function of this type. */
  call: CompiledCall;
  /** A call from Qt has `owner` as its `this`. */
  write(value: unknown, owner?: object): void;
}

export function readArguments(parameters: Codec, label: string, flat = false): unknown[] {
  try {
    return parameters.read(flat) as unknown[];
  } catch (error) {
    throw explain(error, label);
  }
}

/** Whether a function has properties, as `fetch.retry` would be one. */
function hasMembers(value: object): boolean {
  for (const _ in value) return true;
  return false;
}

/** Makes a function a method of `owner`, and keeps its properties within reach. */
export function boundTo(content: unknown, owner: object): unknown {
  if (typeof content !== 'function') return content;
  const bound: unknown = Function.prototype.bind.call(content, owner);
  return hasMembers(content) ? Object.setPrototypeOf(bound, content) : bound;
}

/** A JavaScript function that C++ holds. */
export class Callable implements Attachment {
  readonly resultLabel: string;
  release?(): void;

  constructor(
    readonly target: AnyFunction,
    readonly type: FunctionCodec,
    readonly label: string,
  ) {
    this.resultLabel = `${label}: the result`;
  }
}

/** The type of the callbacks in the values that are being read, where that is not their own. */
export const callbacks: { type?: FunctionCodec } = {};

const collected = new FinalizationRegistry<number>((receiver) =>
  post(receiver, Callback.Collected, voidCodec, undefined, ''),
);

/** A C++ function that JavaScript holds. It lives until every function made from it is collected. */
export class HostFunction implements Shapeless, Attachment {
  release?(): void;

  constructor(
    private readonly receiver: number,
    private readonly declared: FunctionCodec,
    /** Whether it takes anything, as a function of QML does. */
    private readonly isUntyped: boolean,
  ) {
    collected.register(this, receiver);
  }

  typed({ parameters, result }: FunctionCodec, label = 'callback'): AnyFunction {
    return (...args) => callHost(this.receiver, Callback.Call, parameters, args, result, label);
  }

  /** `label` begins the message of a conversion that fails. */
  untyped(label?: string): AnyFunction {
    return this.typed((this.isUntyped && callbacks.type) || this.declared, label);
  }
}

export function functionCodec(parameters: Codec, result: Codec): FunctionCodec {
  const name = `((${parameters.name}) => ${result.name})`;
  const general: CompiledCall = (target, { label, resultLabel }) =>
    pack(result, (target as AnyFunction)(...readArguments(parameters, label)), resultLabel);
  const codec: FunctionCodec = {
    name,
    parameters,
    result,
    call: (target, labels) =>
      (codec.call = compileCall(undefined, parameters, result, general))(target, labels),
    isFunction: true,
    is: (value) => typeof value === 'function',
    isNext: () => peekTag() === Tag.Function || peekTag() === Tag.Object,
    write(value, owner?: object) {
      if (typeof value !== 'function') throw Mismatch.wrongType(name, value);
      const label = String(value.name).replace(/^(bound )+/, '') || 'function';
      const callable = new Callable(
        (owner ? boundTo(value, owner) : value) as AnyFunction,
        codec,
        label,
      );
      lend(Tag.Function, value, callable, hasMembers(value) ? ReferenceKey.Callable : -1);
    },
    read() {
      if (peekTag() === Tag.Function) return attachmentOf<HostFunction>(takeWord()).typed(codec);
      const value = readAny();
      if (typeof value !== 'function') throw Mismatch.wrongType(name, value);
      return value;
    },
  };
  return codec;
}
