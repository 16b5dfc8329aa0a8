import assert from 'node:assert/strict';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { dispose } from 'qtnode';
import {
  QAbstractSocket,
  QHostAddress,
  QHostInfo,
  QTcpServer,
  QTcpSocket,
  QUdpSocket,
} from 'qtnode/network';

const loopback = '127.0.0.1';

function listening(server) {
  assert.ok(server.listen(new QHostAddress(loopback)), server.errorString());
  return server;
}

async function answerTo(client, text) {
  client.write(text);
  const [answer] = await once(client, 'data');
  return String(answer);
}

export function addressesAreValues() {
  assert.equal(new QHostAddress(QHostAddress.LocalHost).toString(), loopback);
  assert.equal(new QHostAddress(0x7f000001).toString(), loopback);
  assert.ok(new QHostAddress(loopback).equals(QHostAddress.LocalHost));
  assert.deepEqual(new QHostAddress(loopback).toIPv4Address(), [0x7f000001, true]);
  const [network, bits] = QHostAddress.parseSubnet('127.0.0.0/8');
  assert.ok(new QHostAddress(loopback).isInSubnet(network, bits));
}

export async function aSocketTalksToNode() {
  const server = createServer((peer) => peer.on('data', (data) => peer.end(data.reverse())));
  await once(server.listen(0, loopback), 'listening');
  const socket = new QTcpSocket();
  socket.connectToHost(loopback, server.address().port);
  await socket.connected.once();
  socket.write(Uint8Array.of(0, 1, 255));
  const [error] = await socket.errorOccurred.once();
  assert.equal(error, QAbstractSocket.RemoteHostClosedError);
  assert.deepEqual(socket.readAll(), Buffer.of(255, 1, 0));
  assert.throws(() => socket.connectToHost(loopback, 65536), /from 0 to 65535/);
  server.close();
}

export async function aServerLivesWhileItServes({ collect }) {
  class Echo extends QTcpServer {
    incomingConnection(descriptor) {
      const peer = new QTcpSocket(this);
      peer.setSocketDescriptor(descriptor);
      peer.readyRead.connect(() => peer.write(peer.readAll()));
      this.close();
    }
  }
  const port = listening(new Echo()).serverPort();
  await collect();
  const client = connect(port, loopback);
  assert.equal(await answerTo(client, 'one'), 'one');
  await collect();
  assert.equal(await answerTo(client, 'two'), 'two');
  client.destroy();
}

export async function aConnectionEndsWithItsServer() {
  const server = listening(new QTcpServer());
  assert.equal(server.nextPendingConnection(), null);
  const client = connect(server.serverPort(), loopback).resume();
  await server.newConnection.once();
  const peer = server.nextPendingConnection();
  assert.ok(peer instanceof QTcpSocket && peer.peerAddress().isLoopback());
  dispose(server);
  await once(client, 'close');
  assert.throws(() => peer.readAll(), /deleted/);
}

export async function datagramsGoBothWays() {
  const other = createSocket('udp4');
  await once(other.bind(0, loopback), 'listening');
  other.on('message', (data, { port }) => other.send(data.reverse(), port, loopback));
  const socket = new QUdpSocket();
  assert.ok(socket.bind(new QHostAddress(loopback)));
  socket.writeDatagram(Uint8Array.of(1, 0, 2), new QHostAddress(loopback), other.address().port);
  await socket.readyRead.once();
  const datagram = socket.receiveDatagram();
  assert.deepEqual(datagram.data(), Buffer.of(2, 0, 1));
  assert.equal(datagram.senderPort(), other.address().port);
  assert.equal(socket.receiveDatagram().isValid(), false);
  other.close();
}

export async function aLookUpCallsAFunction() {
  // An empty name fails with no question to any name server.
  const info = await new Promise((resolve) => QHostInfo.lookupHost('', resolve));
  assert.equal(info.error(), QHostInfo.HostNotFound);
}
