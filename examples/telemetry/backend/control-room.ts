import type { MqttClient } from 'mqtt';
import { signal, type Int } from 'qtnode';
import { COMMANDS, fieldsOf, READINGS, type Reading } from './protocol';
import { openSession } from './session';

/** Stands in for the far end, which would run elsewhere. It meets the device only at the broker. */
export class ControlRoom {
  readonly received = signal<[reading: Reading]>();

  #client: MqttClient | undefined;
  #online = false;
  #lastSequence = 0;

  get online(): boolean {
    return this.#online;
  }

  /** The number of the newest reading that has arrived. */
  get lastSequence(): Int {
    return this.#lastSequence;
  }

  open(port: Int): void {
    this.#client ??= openSession({
      port,
      clientId: 'control-room',
      topic: READINGS,
      onMessage: (message) => this.#receive(message),
      onOnline: (online) => (this.#online = online),
    });
  }

  requestSetpoint(celsius: number): void {
    this.#client?.publish(COMMANDS, JSON.stringify({ setpoint: celsius }), { qos: 1 });
  }

  dispose(): void {
    this.#client?.end(true);
  }

  #receive(message: string): void {
    const { sequence, time, temperature, humidity } = fieldsOf(message);
    if (typeof sequence !== 'number' || typeof time !== 'number') return;
    if (typeof temperature !== 'number' || typeof humidity !== 'number') return;
    // QoS 1 delivers at least once, so an outage can repeat a reading.
    if (sequence <= this.#lastSequence) return;
    this.#lastSequence = sequence;
    this.received.emit({ sequence, time, temperature, humidity });
  }
}
