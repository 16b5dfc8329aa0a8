import { signal, type Int } from 'qtnode';
import type { Reading } from './protocol';

/** A SIMULATED cold room: it makes its readings up. A real one would read a device in `measure`. */
export class Sensor {
  /** The temperature that the room drifts towards, in degrees Celsius. */
  setpoint = 4;
  readonly measured = signal<[reading: Reading]>();

  #sequence = 0;
  #temperature = 8;
  #timer: NodeJS.Timeout | undefined;

  /** Measures every `interval` milliseconds. */
  start(interval: Int = 250): void {
    this.stop();
    this.#timer = setInterval(() => this.measure(), interval);
  }

  stop(): void {
    clearInterval(this.#timer);
  }

  measure(): void {
    const sequence = ++this.#sequence;
    const compressor = 0.12 * Math.sin(sequence / 4);
    const noise = 0.16 * (Math.random() - 0.5);
    this.#temperature += 0.07 * (this.setpoint - this.#temperature) + compressor + noise;
    this.measured.emit({
      sequence,
      time: Date.now(),
      temperature: this.#temperature,
      humidity: 88 - this.#temperature + 2 * Math.sin(sequence / 11),
    });
  }

  dispose(): void {
    this.stop();
  }
}
