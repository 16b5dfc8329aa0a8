import { connect, type MqttClient } from 'mqtt';

export interface SessionOptions {
  port: number;
  clientId: string;
  topic: string;
  onMessage(message: string): void;
  /** Online means connected and subscribed. */
  onOnline(online: boolean): void;
}

/** Connects to the broker on this machine, and again whenever the connection is lost. */
export function openSession(options: SessionOptions): MqttClient {
  const client = connect({
    host: '127.0.0.1',
    port: options.port,
    clientId: options.clientId,
    // The broker keeps the subscription, and what arrives for it, while the client is away.
    clean: false,
    resubscribe: false,
    reconnectPeriod: 250,
  });
  client.on('connect', () => {
    client.subscribe(options.topic, { qos: 1 }, (error) => {
      if (!error) options.onOnline(true);
    });
  });
  client.on('offline', () => options.onOnline(false));
  client.on('message', (_topic, payload) => options.onMessage(payload.toString()));
  // Each attempt during an outage fails, and `offline` has already told of that.
  client.on('error', () => {});
  return client;
}
