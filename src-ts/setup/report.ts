/** A failure that the user can act on. It is shown as its message, without a stack. */
export class Failure extends Error {}

/** Says what is about to happen. The prefix sets it apart from the output of the tools. */
export function report(message: string): void {
  console.log(`qtnode: ${message}`);
}
