const children = require('node:child_process');
const { once } = require('node:events');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { promisify } = require('node:util');

const childFile = join(__dirname, 'child.cjs');

async function ask(child) {
  child.send(21);
  const [[answer], [code]] = await Promise.all([once(child, 'message'), once(child, 'exit')]);
  return `${answer} ${code}`;
}

exports.fork = () => ask(children.fork(childFile));

exports.cluster = () => {
  const cluster = require('node:cluster');
  cluster.setupPrimary({ exec: childFile });
  return ask(cluster.fork());
};

exports.printSync = (source) =>
  children.execFileSync(process.execPath, ['-p', source], { encoding: 'utf8' }).trim();

exports.print = async (source) =>
  (await promisify(children.execFile)(process.execPath, ['-p', source])).stdout.trim();

exports.exitWith = async (code) =>
  (await once(children.spawn('sh', ['-c', `exit ${code}`]), 'exit'))[0];

exports.exitWithSync = (code) => children.spawnSync('sh', ['-c', `exit ${code}`]).status;

exports.spawnInWorker = async () => {
  const { Worker } = require('node:worker_threads');
  const source = `require('node:worker_threads').parentPort.postMessage(
    require(${JSON.stringify(__filename)}).printSync('process.execPath'))`;
  return (await once(new Worker(source, { eval: true }), 'message'))[0];
};

/** Does what would change the host in a plain Node. Returns what standard input held. */
exports.meddle = async () => {
  await import('node:process');
  for (const name of ['SIGINT', 'SIGTERM', 'SIGUSR1', 'SIGWINCH', 'SIGCHLD']) {
    process.on(name, () => {});
  }
  process.removeAllListeners('SIGTERM');
  process.env.SHARING_ADDED = 'script';
  delete process.env.PATH;
  process.stdout.write('');
  process.stderr.write('');
  await WebAssembly.instantiate(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0));
  await require('node:fs/promises').readFile(__filename);
  return require('node:stream/consumers').text(process.stdin);
};

const pem = (name) => readFileSync(join(__dirname, `loopback-${name}.pem`));

/** Answers one client in capitals. Returns the port. */
exports.serveTls = async () => {
  const server = require('node:tls').createServer({ key: pem('key'), cert: pem('cert') });
  server.on('secureConnection', (socket) => {
    socket.once('data', (data) => socket.write(String(data).toUpperCase()));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
};

exports.askTls = async (port, text) => {
  const socket = require('node:tls').connect({ host: '127.0.0.1', port, ca: pem('cert') });
  socket.write(text);
  const [answer] = await once(socket, 'data');
  socket.destroy();
  return String(answer);
};
