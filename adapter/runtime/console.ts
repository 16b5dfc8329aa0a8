/**
 * Sends `console`, `process.stdout` and `process.stderr` to Qt's logging. Node's own streams would
 * make the host's descriptors non-blocking.
 *
 * @module
 */
import type { Writable } from 'node:stream';
import { callHost } from '../bridge/host';
import { stringCodec, voidCodec } from '../codecs/scalars';
import { Service, WellKnown } from '../wire';
import { builtin } from './builtin';

/** Set while a console method with a level of its own is writing. */
let chosenLevel: Service | undefined;

function logStream(fd: number, usualLevel: Service): Writable {
  const { Writable } = builtin('node:stream');
  const { StringDecoder } = builtin('node:string_decoder');
  const decoder = new StringDecoder();
  let unfinished = '';
  const log = (text: string): void =>
    void callHost(
      WellKnown.Runtime,
      chosenLevel ?? usualLevel,
      stringCodec,
      text,
      voidCodec,
      'console',
    );
  function logUnfinished(): void {
    const text = unfinished;
    unfinished = '';
    if (text) log(text);
  }
  process.on('exit', logUnfinished);

  const stream = new Writable({
    write(chunk: Buffer, _encoding, done) {
      const waiting = unfinished !== '';
      const text = unfinished + decoder.write(chunk);
      const end = text.lastIndexOf('\n');
      unfinished = text.slice(end + 1);
      if (end >= 0) log(text.slice(0, end));
      if (unfinished && !waiting) setImmediate(logUnfinished);
      done();
    },
  });
  return Object.assign(stream, { fd, isTTY: false });
}

export function redirectConsole(): void {
  for (const [name, fd, level] of [
    ['stdout', 1, Service.Info],
    ['stderr', 2, Service.Warning],
  ] as const) {
    let stream: Writable | undefined;
    const get = (): Writable => (stream ??= logStream(fd, level));
    Object.defineProperty(process, name, { get, configurable: true, enumerable: true });
  }
  for (const [name, level] of [
    ['debug', Service.Debug],
    ['error', Service.Critical],
  ] as const) {
    const write = console[name];
    console[name] = (...args: unknown[]) => {
      chosenLevel = level;
      try {
        write(...args);
      } finally {
        chosenLevel = undefined;
      }
    };
  }
}
