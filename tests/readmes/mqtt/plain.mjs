import { once } from 'node:events';
import { createServer } from 'node:net';
import mqtt from 'mqtt';
import packets from 'mqtt-packet';

/** A broker that sends each client's messages back to it. */
export async function serve() {
  const server = createServer((socket) => {
    const parser = packets.parser();
    const send = (packet) => socket.write(packets.generate(packet));
    socket.on('data', (bytes) => parser.parse(bytes)).on('error', () => {});
    parser.on('packet', (packet) => {
      const { cmd, messageId } = packet;
      if (cmd === 'connect') send({ cmd: 'connack', returnCode: 0 });
      if (cmd === 'subscribe') send({ cmd: 'suback', messageId, granted: [0] });
      if (cmd === 'publish') send(packet);
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `mqtt://127.0.0.1:${server.address().port}`;
}

export async function use(address) {
  const client = mqtt.connect(address);
  await client.subscribeAsync('presence');
  client.publish('presence', 'Hello');
  const [topic, message] = await once(client, 'message');
  await client.endAsync();
  return `${topic} ${message}`;
}
