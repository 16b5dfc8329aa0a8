/** A failure that the user can act on. It is shown as its message, without a stack. */
export class Failure extends Error {}

/** Says what is about to happen. The prefix sets it apart from the output of the tools. */
export function report(message: string): void {
  console.log(`qtnode: ${message}`);
}

/** Shows why a command ends. Only a fault of qtnode's own gets a stack. */
export function reportError(error: unknown): void {
  // A system error, such as a folder that cannot be written, names its cause well enough.
  const isExpected = error instanceof Failure || (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? `qtnode: ${error.message}` : error);
}
