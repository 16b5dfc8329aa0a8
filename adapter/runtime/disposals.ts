/**
 * What the code from using-syntax.ts runs on.
 *
 * @module
 */
import type vm from 'node:vm';

interface Resource {
  /** Absent for the null of an `await using`, which still awaits once. */
  end?: () => unknown;
  isAsync: boolean;
}

type Suppressed = new (error: unknown, suppressed: unknown, message: string) => Error;

function suppress(error: unknown, suppressed: unknown): Error {
  const message = 'An error was suppressed during disposal';
  const { SuppressedError } = globalThis as { SuppressedError?: Suppressed };
  return SuppressedError
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: 'SuppressedError', error, suppressed });
}

function methodOf(value: unknown, key: symbol): (() => unknown) | undefined {
  if (Object(value) !== value)
    throw new TypeError(`using expects an object, got a ${typeof value}`);
  const method = (value as Record<symbol, unknown>)[key];
  if (method == null) return undefined;
  if (typeof method !== 'function') throw new TypeError(`using: ${String(key)} is not a function`);
  return () => Reflect.apply(method, value, []);
}

/** The resources of one scope. */
class Disposals {
  readonly #resources: Resource[] = [];
  #failure?: { error: unknown };

  set resource(value: unknown) {
    if (value == null) return;
    const end = methodOf(value, Symbol.dispose);
    if (!end) throw new TypeError('using expects an object with a [Symbol.dispose] method');
    this.#resources.push({ end, isAsync: false });
  }

  set asyncResource(value: unknown) {
    let end = value == null ? undefined : methodOf(value, Symbol.asyncDispose);
    if (value != null && !end) {
      const endNow = methodOf(value, Symbol.dispose);
      if (!endNow)
        throw new TypeError('await using expects an object with a [Symbol.asyncDispose] method');
      end = async () => void endNow();
    }
    this.#resources.push({ end, isAsync: true });
  }

  fail(error: unknown): void {
    this.#failure = { error: this.#failure ? suppress(error, this.#failure.error) : error };
  }

  /** Disposes, last first, and then throws what has failed. The caller awaits what is yielded. */
  *steps(): Generator<unknown, void> {
    unfinished.delete(this);
    let [mustAwait, hasAwaited] = [false, false];
    for (const { end, isAsync } of this.#resources.reverse()) {
      if (!isAsync && mustAwait && !hasAwaited) {
        mustAwait = false;
        yield;
      }
      if (!end) {
        mustAwait = true;
        continue;
      }
      try {
        const result = end();
        if (!isAsync) continue;
        hasAwaited = true;
        yield result;
      } catch (error) {
        this.fail(error);
      }
    }
    if (mustAwait && !hasAwaited) yield;
    if (this.#failure) throw this.#failure.error;
  }
}

/** Those of the modules that have not run to their end. */
const unfinished = new Map<Disposals, vm.Module>();

export function openDisposals(module: vm.Module, isTopLevel: boolean): Disposals {
  const disposals = new Disposals();
  if (isTopLevel) unfinished.set(disposals, module);
  return disposals;
}

/** Rejects, with `error` or with one that suppresses it. */
async function abandon(disposals: Disposals, error: unknown): Promise<void> {
  if (!unfinished.has(disposals)) throw error;
  disposals.fail(error);
  for (const step of disposals.steps())
    await Promise.resolve(step).catch((own: unknown) => disposals.fail(own));
}

/** Disposes of the top-level resources of modules that have thrown. Gives what their import throws. */
export async function disposeAfter(error: unknown): Promise<unknown> {
  let result = error;
  for (const [disposals, module] of [...unfinished].reverse()) {
    if (module.status === 'errored' && Object.is(module.error, error))
      result = await abandon(disposals, result).catch((own: unknown) => own);
    // One that is still awaiting may throw later, when its importer has failed and nobody listens.
    else void disposeIfThrows(disposals, module);
  }
  return result;
}

async function disposeIfThrows(disposals: Disposals, module: vm.Module): Promise<void> {
  try {
    await module.evaluate();
  } catch (error) {
    // An import that does listen goes first.
    await new Promise(setImmediate);
    const result = await abandon(disposals, error).catch((own: unknown) => own);
    if (!Object.is(result, error)) throw result;
  }
}
