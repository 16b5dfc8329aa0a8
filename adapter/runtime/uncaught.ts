/**
 * Reports the errors for which Node would end a program. It keeps no listener on `process`: Node,
 * `node:domain` and packages all decide what to do by who is listening, and scripts remove them.
 *
 * @module
 */
import { report } from '../bridge/log';

type Emit = (event: string | symbol, ...args: unknown[]) => boolean;

const internals = process as unknown as {
  _fatalException(error: unknown, fromPromise: boolean): boolean;
  emit: Emit;
  domain?: object | null;
};

/** Set while Node's handler runs only to tidy up. */
let isTidying = false;

const isHeard = (event: string): boolean => process.listenerCount(event) > 0;

const isCaught = (): boolean =>
  isHeard('uncaughtException') || process.hasUncaughtExceptionCaptureCallback();

/** A throw while Node 24 goes through a turn's rejections would make it forget the rest. */
function throwLater(error: unknown): true {
  process.nextTick(() => {
    throw error;
  });
  return true;
}

/** A domain gets its rejections as `error` events, which throw if nobody listens. */
function guardDomains(prototype: { emit: Emit }): void {
  if (Object.hasOwn(prototype, 'emit')) return;
  prototype.emit = function emit(...args) {
    try {
      return (Object.getPrototypeOf(prototype) as { emit: Emit }).emit.apply(this, args);
    } catch (error) {
      const trace = { stack: '' };
      Error.captureStackTrace(trace, emit);
      // Any other caller may want to catch it.
      if (!/^.*\n.*node:internal\/process\/promises/.test(trace.stack)) throw error;
      return throwLater(error);
    }
  };
}

function reportUnheardEvents(): void {
  internals.emit = function (event, ...args) {
    // Looked up each time, since `node:domain` replaces it.
    const { emit } = Object.getPrototypeOf(process) as { emit: Emit };
    if (event !== 'uncaughtException' && event !== 'unhandledRejection')
      return emit.call(this, event, ...args);
    try {
      if (emit.call(this, event, ...args)) return true;
    } catch (another) {
      if (event === 'uncaughtException') throw another;
      return throwLater(another);
    }
    // Node then makes an exception of it, for the script to hear.
    if (event === 'unhandledRejection' && (isCaught() || isHeard('uncaughtExceptionMonitor')))
      return false;
    report(args[0]);
    return true;
  };
}

/** A callback that throws stays in place. `node:domain` sets its own through this too. */
function guardCaptureCallbacks(): void {
  const set = process.setUncaughtExceptionCaptureCallback;
  process.setUncaughtExceptionCaptureCallback = (capture) => {
    // It does so whenever a domain is entered.
    if (internals.domain) guardDomains(Object.getPrototypeOf(internals.domain) as { emit: Emit });
    if (typeof capture !== 'function') return set(capture);
    set((error) => {
      try {
        if (!isTidying) capture(error);
      } catch (another) {
        report(another);
      }
    });
  };
}

function guardHandler(): void {
  const handle = internals._fatalException;

  /** Runs Node's handler with nobody listening. It resets async ids, which Node aborts without. */
  function tidyUp(): boolean {
    const { emit } = internals;
    internals.emit = () => true;
    isTidying = true;
    try {
      return handle(undefined, false);
    } finally {
      internals.emit = emit;
      isTidying = false;
    }
  }

  internals._fatalException = (error, fromPromise) => {
    // Only with a listener does `node:domain` leave the domains that the error has broken out of.
    const standIn = (): void => report(error);
    try {
      if (!isCaught()) process.on('uncaughtException', standIn);
      return handle(error, fromPromise);
    } catch (another) {
      report(another);
      return tidyUp();
    } finally {
      process.off('uncaughtException', standIn);
    }
  };
}

export function reportUncaughtErrors(): void {
  reportUnheardEvents();
  guardCaptureCallbacks();
  guardHandler();
}
