import { flush, report } from '../bridge/log';

/** What a shell reports for a process that aborted. */
const abortedExitCode = 134;

/** Turns what would end a Node program into news for the host. */
export function containFaults(): void {
  for (const event of ['uncaughtException', 'unhandledRejection'] as const) {
    process.on(event, (error: unknown) => {
      // A script's own listener has caught it.
      if (process.listenerCount(event) === 1) report(error);
    });
  }
  process.abort = () => process.exit(abortedExitCode);

  // The last step of process.exit. No JavaScript runs after it, so the log must cross now.
  const internals = process as unknown as { reallyExit(code: number): void };
  const { reallyExit } = internals;
  internals.reallyExit = (code) => {
    flush(true);
    reallyExit.call(process, code);
    // V8 acts on the host's request to stop only at a loop or a call.
    for (;;);
  };
}
