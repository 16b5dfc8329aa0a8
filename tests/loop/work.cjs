const { once } = require('node:events');
const fs = require('node:fs/promises');
const http = require('node:http');
const net = require('node:net');
const timers = require('node:timers/promises');

async function serving(server, use) {
  // From the loop's last phase, after which a new watcher has yet to reach the kernel.
  await timers.setImmediate();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(server.address().port);
  } finally {
    server.close();
    server.closeAllConnections?.();
  }
}

// (func (export "f") (result i32) i32.const 42)
const wasm = '0061736d010000000105016000017f03020100070501016600000a06010400412a0b';

/** Each resolves to 'ok'. */
module.exports = {
  promise: async () => (await null) ?? 'ok',
  nextTick: () => new Promise((resolve) => process.nextTick(resolve, 'ok')),
  immediate: () => timers.setImmediate('ok'),
  timer: () => timers.setTimeout(20, 'ok'),
  unreferencedTimer: () => timers.setTimeout(20, 'ok', { ref: false }),
  file: async () => (await fs.readFile(__filename, 'utf8')).match(/'(ok)'/)[1],
  socket: () =>
    serving(
      net.createServer((socket) => socket.end('ok')),
      async (port) => String(await once(net.connect(port, '127.0.0.1'), 'data')),
    ),
  fetch: () =>
    serving(
      http.createServer((_, response) => response.end('ok')),
      async (port) => (await fetch(`http://127.0.0.1:${port}/`)).text(),
    ),
  webAssembly: async () =>
    (await WebAssembly.instantiate(Buffer.from(wasm, 'hex'))).instance.exports.f() === 42 && 'ok',
};
