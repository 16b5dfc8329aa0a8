import type { AnyFunction } from '../codecs/functions';
import { Mismatch } from '../codecs/mismatch';
import { adopt } from '../host/proxies';
import { states } from '../host/state';
import { callBound, callLater } from './calls';
import { compileFastCall, type Shape, shapeOf } from './fast-calls';
import { settle, use } from './objects';
import { type BoundOverload, choose } from './overloads';
import { keep, startReviewing } from './ownership';
import { type BoundState, ownStateOf } from './state';

/** After so many calls, and again after twice as many, a member is worth compiling. */
const hotCalls = 64;
const maxShapes = 4;

/** Has `holder` keep the arguments that it goes on pointing at. */
export function keepArguments(holder: object, overload: BoundOverload, args: unknown[]): void {
  overload.types.forEach(({ keeping }, i) => {
    if (keeping && i < args.length)
      keep(holder, args[i], keeping, overload.description.parameters[i]);
  });
}

function own(result: unknown): void {
  const state = ownStateOf(result);
  if (Array.isArray(result)) result.forEach(own);
  else if (states.has(result as object)) adopt(result as object);
  else if (state) startReviewing(result as object, state);
}

export interface MethodOptions {
  /** The class's constructor, for a static member. */
  staticOf?: object;
  isConstructor?: boolean;
  /** Does the same through the meta-object, for an object of another thread. */
  fromAfar?(self: object, args: unknown[]): unknown;
  /** Puts a faster function in the place of the member's. */
  install(fast: AnyFunction): void;
}

/** The overloads of one name, or one accessor of a property. */
export class Method {
  readonly #shapes: Shape[] = [];
  #calls = 0;
  #nextCompile = hotCalls;

  constructor(
    private readonly label: string,
    private readonly overloads: BoundOverload[],
    private readonly options: MethodOptions,
  ) {}

  /** What scripts call, until a faster one takes its place. */
  toFunction(name: string): AnyFunction {
    const { call } = this;
    return {
      [name](...args: unknown[]): unknown {
        return call(this, args);
      },
    }[name];
  }

  readonly call = (self: unknown, args: unknown[]): unknown => {
    const state = this.#stateOf(self);
    const overload = choose(this.label, this.overloads, args);
    let result: unknown;
    try {
      result = callBound(
        overload.request(state, args),
        state,
        !!overload.description.isQuiet,
        this.label,
      );
    } catch (error) {
      const isAfar = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_QTNODE_THREAD';
      if (isAfar && this.options.fromAfar) return this.options.fromAfar(self as object, args);
      throw error;
    }
    this.#finish(self, overload, args, result);
    if (++this.#calls >= this.#nextCompile) this.#learn(overload, state, args);
    return overload.description.returnsThis ? self : result;
  };

  async callLater(self: unknown, args: unknown[]): Promise<unknown> {
    const state = this.#stateOf(self);
    if (state) settle(self as object, state);
    const overload = choose(this.label, this.overloads, args);
    const result = await callLater(overload.request(state, args), [self, ...args], this.label);
    // They may have got their owners since the last review.
    for (const value of [self, ...args]) if (ownStateOf(value)) use(value);
    this.#finish(self, overload, args, result);
    return result;
  }

  #stateOf(self: unknown): BoundState | undefined {
    if (this.options.staticOf) return undefined;
    const state = use(self);
    if (state) return state;
    const className = this.overloads[0].owner.name;
    throw Mismatch.wrongType(`a ${className} whose constructor has run`, self).toError(
      `${this.label}: this`,
    );
  }

  #finish(self: unknown, overload: BoundOverload, args: unknown[], result: unknown): void {
    const holder = this.options.isConstructor ? result : (this.options.staticOf ?? self);
    keepArguments(holder as object, overload, args);
    if (overload.description.gives) own(result);
  }

  #learn(overload: BoundOverload, self: BoundState | undefined, args: unknown[]): void {
    // Odd, so that calls of two kinds in turn are both seen.
    this.#nextCompile = this.#calls + 2 * (this.#calls >> 1) + 1;
    const shape = this.#shapes.length < maxShapes && shapeOf(overload, this.overloads, self, args);
    if (!shape || this.#shapes.some(({ key }) => key === shape.key)) return;
    this.#shapes.push(shape);
    this.options.install(
      compileFastCall(this.#shapes, !!this.options.staticOf, this.label, this.call),
    );
  }
}
