import { flush } from '../bridge/log';
import { native } from '../bridge/native';
import { reportUncaughtErrors } from './uncaught';

/** What a shell reports for a process that aborted. */
const abortedExitCode = 134;

/** The functions through which Node ends a program. */
interface Internals {
  reallyExit(code: number): void;
  _debugEnd(): void;
}

/** Turns what would end a Node program into news for the host. */
export function containFaults(): void {
  const internals = process as unknown as Internals;
  const { reallyExit } = internals;

  reportUncaughtErrors();
  // Node would wait for an attached debugger to leave, and the host with it.
  process.on('exit', () => internals._debugEnd());
  // Newer Nodes have it, and it would put another program in the host's place.
  if ('execve' in process) {
    process.execve = (): never => {
      const message = 'process.execve would replace the application. Use child_process';
      throw Object.assign(new Error(message), { code: 'ERR_FEATURE_UNAVAILABLE_ON_PLATFORM' });
    };
  }
  process.abort = () => process.exit(abortedExitCode);
  // The last step of process.exit. No JavaScript runs after it, so the log must cross now.
  internals.reallyExit = (code) => {
    if (native.hasStackRoom()) flush(true);
    reallyExit.call(process, code);
    // V8 acts on the host's request to stop only at a loop or a call.
    for (;;);
  };
}
