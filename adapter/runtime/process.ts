import type { Readable } from 'node:stream';
import { builtin } from './builtin';
import { layerEnvironment } from './environment';
import { followWorkingDirectory } from './working-directory';

/** The binding `qtnode_process`. */
interface Share {
  /** The path of `qtnode-node`. */
  readonly program: string;
  readonly inWorker: boolean;
  /** False in a host that locks its memory. */
  readonly canTrace: boolean;
  /** Makes sure that both libuv and the host hear of a child's end. */
  shareChildSignal(): void;
  /** Asks the system each time. */
  workingDirectory(): string;
}

interface Spawner {
  spawn: (...args: unknown[]) => unknown;
}

const internals = process as unknown as {
  _linkedBinding(name: 'qtnode_process'): Share;
  binding(name: 'process_wrap'): { Process: { prototype: Spawner } };
  binding(name: 'spawn_sync'): Spawner;
};

/** All of `child_process` ends in these two, and reaching them loads no module. */
function beforeEachSpawn(prepare: () => void): void {
  for (const spawner of [
    internals.binding('process_wrap').Process.prototype,
    internals.binding('spawn_sync'),
  ]) {
    const { spawn } = spawner;
    spawner.spawn = function (...args) {
      prepare();
      return spawn.apply(this, args);
    };
  }
}

/** Node's own stream would make the host's input non-blocking, and take what arrives on it. */
function endInput(): void {
  let stream: Readable | undefined;
  function get(): Readable {
    if (!stream) {
      const { Readable } = builtin('node:stream');
      stream = Object.assign(new Readable(), { fd: 0, isTTY: false });
      stream.push(null);
    }
    return stream;
  }
  Object.defineProperty(process, 'stdin', { get, configurable: true, enumerable: true });
}

/** Keeps a script from changing what the host owns of the process. A Worker calls it too. */
export function shareProcess(hearsSignals = false): void {
  const share = internals._linkedBinding('qtnode_process');
  process.execPath = process.argv[0] = share.program;
  beforeEachSpawn(() => share.shareChildSignal());
  layerEnvironment();
  followWorkingDirectory(() => share.workingDirectory());
  // A Worker has no signals, and its input comes from its parent.
  if (share.inWorker) return;
  // Node would abort.
  if (!share.canTrace)
    builtin('node:trace_events').createTracing = () => {
      throw new Error('Trace events are unavailable in an application that locks its memory');
    };
  // Through these, Node installs a handler for each signal that has a listener.
  if (!hearsSignals) process.removeAllListeners('newListener');
  endInput();
}
