import { cursor, seek } from '../bridge/memory';
import { pack } from '../bridge/message';
import type { ArgumentsCodec } from '../codecs/arguments';
import {
  compileCall,
  type CompiledCall,
  compileRead,
  compileWrite,
  type Labels,
} from '../codecs/calls';
import type { Codec } from '../codecs/codec';
import type { Compiler } from '../codecs/compile';
import { cheapest, choosing } from '../codecs/fit';
import { readArguments } from '../codecs/functions';
import { explain } from '../codecs/mismatch';
import { Abortable } from '../codecs/promises';
import type { Members, PropertySchema, SignalSchema, Signature, Type } from '../schema';

function emptyValueOf(type: Type): Property['empty'] {
  if (type.kind === 'any') return type.bound?.mayBeAbsent === false ? undefined : { value: null };
  if (type.kind !== 'optional') return undefined;
  return { value: type.absent || type.of[0].kind === 'optional' ? null : undefined };
}

export class Property implements Labels {
  readonly name: string;
  readonly mirrored: boolean;
  readonly writable: boolean;
  /** What its type has for no value, if it has anything. */
  readonly empty: { value: null | undefined } | undefined;
  readonly resultLabel: string;

  // Each is compiled on its first use.
  read: CompiledCall = (target) => (this.read = compileRead(this.name, this.codec))(target, this);
  write: CompiledCall = (target) =>
    (this.write = compileWrite(this.name, this.codec))(target, this);

  constructor(
    { name, mirrored, writable, type }: PropertySchema,
    readonly codec: Codec,
    readonly label: string,
  ) {
    this.name = name;
    this.mirrored = mirrored;
    this.writable = writable;
    this.empty = emptyValueOf(type);
    this.resultLabel = label;
  }
}

export interface Signal extends SignalSchema {
  codec: Codec;
  label: string;
}

/** One overload of a method or a constructor. */
export class Method implements Labels {
  readonly parameters: ArgumentsCodec;
  readonly result: Codec;
  readonly resultLabel: string;
  readonly #abortAt: number | undefined;
  readonly #isAsync: boolean;

  constructor(
    readonly name: string,
    readonly label: string,
    { parameters, result, abortAt }: Signature,
    compiler: Compiler,
  ) {
    this.parameters = compiler.compileArguments(parameters);
    this.result = compiler.compile(result);
    this.resultLabel = `${label}: the result`;
    this.#abortAt = abortAt;
    this.#isAsync = result.kind === 'promise' || result.kind === 'stream';
  }

  /** Answers a request to call it. Compiled on its first use. */
  call: CompiledCall = (target) => {
    const general: CompiledCall = (owner) =>
      pack(this.result, this.apply(owner, this.readArguments()), this.resultLabel);
    const isPlain = this.#abortAt === undefined;
    this.call = isPlain ? compileCall(this.name, this.parameters, this.result, general) : general;
    return this.call(target, this);
  };

  readArguments(): unknown[] {
    return readArguments(this.parameters, this.label);
  }

  apply(owner: object, args: unknown[]): unknown {
    const method = (owner as Record<string, unknown>)[this.name];
    if (typeof method !== 'function') throw new TypeError(`${this.label} is not a function`);
    if (this.#abortAt === undefined) return Reflect.apply(method, owner, args);
    const controller = new AbortController();
    args[this.#abortAt] = controller.signal;
    const result: unknown = Reflect.apply(method, owner, args);
    return this.#isAsync ? new Abortable(result, controller) : result;
  }
}

/** The members of a class, or its statics, ready to be called. */
export class MemberTable {
  readonly properties: Property[];
  readonly methods: Method[];
  readonly signals: Signal[];

  /** `prefix` stands before a member's name in error messages. */
  constructor(prefix: string, { properties, methods, signals }: Members, compiler: Compiler) {
    this.properties = properties.map(
      (property) => new Property(property, compiler.compile(property.type), prefix + property.name),
    );
    this.methods = methods.map(
      (method) => new Method(method.name, prefix + method.name, method, compiler),
    );
    this.signals = signals.map((signal) => ({
      ...signal,
      codec: compiler.compileArguments(signal.parameters),
      label: prefix + signal.name,
    }));
  }

  /** The overloads of a method, of which the first has this index. */
  overloadsAt(index: number): Method[] {
    const { name } = this.methods[index];
    return this.methods.slice(index).filter((method) => method.name === name);
  }
}

/** Reads QML's arguments as the overload that fits them best, or the first of several. */
export function chooseOverload(overloads: Method[]): [Method, unknown[]] {
  const [{ name, label }] = overloads;
  const start = cursor;
  function read(method: Method): unknown[] {
    seek(start);
    return method.parameters.read(true);
  }
  try {
    const choice = overloads.length > 1 ? choosing(() => cheapest(overloads, read)) : { index: 0 };
    if ('index' in choice) return [overloads[choice.index], read(overloads[choice.index])];
    const complaints = choice.mismatches.map(
      (mismatch, i) => mismatch.toError(`\n  ${name}(${overloads[i].parameters.name})`).message,
    );
    throw new TypeError(`${label}: no overload takes these arguments${complaints.join('')}`);
  } catch (error) {
    throw explain(error, label);
  }
}
