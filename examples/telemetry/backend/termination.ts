import { signal } from 'qtnode';

const SIGNALS = ['SIGHUP', 'SIGINT', 'SIGTERM'] as const;

/** Turns the operating system's requests to end into a Qt signal, for as long as it lives. */
export class Termination {
  readonly requested = signal();
  readonly #listener = () => this.requested.emit();

  constructor() {
    for (const name of SIGNALS) process.on(name, this.#listener);
  }

  dispose(): void {
    for (const name of SIGNALS) process.off(name, this.#listener);
  }
}
