import type { Channel } from './channel';

/** Lets a debugger attach, from this machine only. */
export function openInspector(port: number, channel: Channel): void {
  try {
    // Merely loading it throws in a libnode that was built without the inspector.
    const inspector = require('node:inspector') as typeof import('node:inspector'); // eslint-disable-line @typescript-eslint/no-require-imports
    if (inspector.url() === undefined) inspector.open(port, '127.0.0.1');
    if (inspector.url() === undefined)
      throw new Error('the port is taken. Choose another with --inspect=<port>');
  } catch (error) {
    channel.send({
      kind: 'warning',
      text: `No debugger can attach on port ${port}: ${(error as Error).message}`,
    });
  }
}
