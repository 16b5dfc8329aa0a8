import type { QtSignal } from '../api/qt-objects';
import { anyArguments } from '../codecs/any';
import { HostCall } from '../wire';
import { askHost, type HostState } from './state';

type Listener = (...args: unknown[]) => void;

export class HostSignal implements QtSignal<unknown[]> {
  #connections: [Listener, number][] = [];

  constructor(
    private readonly owner: object,
    private readonly state: HostState,
    private readonly index: number,
    private readonly label: string,
    readonly emit: Listener,
  ) {}

  connect(listener: Listener): () => void {
    if (typeof listener !== 'function')
      throw new TypeError(`${this.label}.connect expects a function`);
    // C++ holds this function, and so the proxy: an object that is listened to is not collected.
    const relay: Listener = (...args) => void listener.apply(this.owner, args);
    const number = askHost(HostCall.Connect, this.state.id, this.index, this.label, anyArguments, [
      relay,
    ]);
    const connection: [Listener, number] = [listener, number as number];
    this.#connections.push(connection);
    return () => this.#end((other) => other === connection);
  }

  disconnect(listener: Listener): void {
    this.#end(([other]) => other === listener);
  }

  once(): Promise<unknown[]> {
    return new Promise((resolve, reject) => {
      const gone = (): void => reject(new Error(`${this.label}: the object has been deleted`));
      const disconnect = this.connect((...args) => {
        disconnect();
        this.state.onGone.delete(gone);
        resolve(args);
      });
      this.state.onGone.add(gone);
    });
  }

  #end(matches: (connection: [Listener, number]) => boolean): void {
    const ended = this.#connections.filter(matches);
    this.#connections = this.#connections.filter((connection) => !ended.includes(connection));
    for (const [, number] of ended) askHost(HostCall.Disconnect, this.state.id, number);
  }
}
