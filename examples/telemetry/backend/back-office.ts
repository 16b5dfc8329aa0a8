import type { MqttClient } from 'mqtt';
import { signal, type Int } from 'qtnode';
import { COMMANDS, fieldsOf, READINGS, type Reading } from './protocol';
import { openSession } from './session';

/** The device's link to the back office. It publishes readings and takes commands. */
export class BackOffice {
  readonly lowestSetpoint: number = 0;
  readonly highestSetpoint: number = 10;
  /** How many readings can wait. Beyond that the oldest are dropped. */
  capacity: Int = 10_000;

  readonly setpointRequested = signal<[celsius: number]>();
  readonly commandRejected = signal<[reason: string]>();

  #client: MqttClient | undefined;
  #online = false;
  #outbox: string[] = [];
  #sending = false;
  #dropped = 0;

  get online(): boolean {
    return this.#online;
  }

  /** The readings that the broker has not confirmed yet. */
  get waiting(): Int {
    return this.#outbox.length + Number(this.#sending);
  }

  /** The readings that were lost for lack of room. */
  get dropped(): Int {
    return this.#dropped;
  }

  open(port: Int): void {
    this.#client ??= openSession({
      port,
      clientId: 'cold-room',
      topic: COMMANDS,
      onMessage: (message) => this.#obey(message),
      onOnline: (online) => {
        this.#online = online;
        this.#sendNext();
      },
    });
  }

  /** Sends a reading, or keeps it until the broker is back. */
  publish(reading: Reading): void {
    this.#outbox.push(JSON.stringify(reading));
    if (this.#outbox.length > this.capacity) {
      this.#outbox.shift();
      this.#dropped++;
    }
    this.#sendNext();
  }

  dispose(): void {
    this.#online = false;
    this.#client?.end(true);
  }

  // One at a time, so that nothing overtakes a message that mqtt sends again after an outage.
  #sendNext(): void {
    if (!this.#online || this.#sending) return;
    const message = this.#outbox.shift();
    if (message === undefined) return;
    this.#sending = true;
    this.#client?.publish(READINGS, message, { qos: 1 }, (error) => {
      this.#sending = false;
      if (error) this.#outbox.unshift(message);
      else this.#sendNext();
    });
  }

  #obey(message: string): void {
    const { setpoint } = fieldsOf(message);
    const { lowestSetpoint: low, highestSetpoint: high } = this;
    if (typeof setpoint === 'number' && setpoint >= low && setpoint <= high)
      this.setpointRequested.emit(setpoint);
    else this.commandRejected.emit(`A command needs a setpoint from ${low} to ${high}`);
  }
}
