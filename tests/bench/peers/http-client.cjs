// Answers `<port> <count>` with the milliseconds that so many requests to that local port took.
// It uses bare sockets, because Node's HTTP client is slower than the server that it would measure.
const net = require('node:net');
const { serve } = require('./serve.cjs');

const connections = 8;

function converse(port, queue) {
  return new Promise((resolve, reject) => {
    const socket = net.connect({ host: '127.0.0.1', port, noDelay: true }).setEncoding('latin1');
    let path, response;
    const next = () => {
      if (queue.left === 0) {
        socket.end();
        return resolve();
      }
      path = `/${queue.left--}`;
      response = '';
      socket.write(`GET ${path} HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n`);
    };
    socket.on('connect', next).on('error', reject);
    socket.on('close', () => reject(new Error('The server hung up')));
    socket.on('data', (text) => {
      response += text;
      if (!response.endsWith('>')) return;
      if (response.startsWith('HTTP/1.1 200') && response.endsWith(`\r\n\r\n<${path}>`)) next();
      else reject(new Error(`Wrong result: ${response}`));
    });
  });
}

serve(async (request) => {
  const [port, left] = request.split(' ').map(Number);
  const queue = { left };
  const start = performance.now();
  await Promise.all(Array.from({ length: connections }, () => converse(port, queue)));
  return performance.now() - start;
});
