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

exports.digest = () => require('node:crypto').createHash('sha256').digest('hex').slice(0, 8);

/** The code with which each way of making a file of 2 MiB fails. */
exports.writeTooMuch = async (path) => {
  const fs = require('node:fs');
  const { Worker } = require('node:worker_threads');
  const bytes = Buffer.alloc(2 << 20);
  const inWorker = `require('node:fs').writeFileSync(process.argv[2], Buffer.alloc(2 << 20))`;
  const codes = [];
  for (const write of [
    async () => fs.writeFileSync(path, bytes),
    async () => fs.truncateSync(path, bytes.length),
    () => fs.promises.writeFile(path, bytes),
    () => once(fs.createWriteStream(path).end(bytes), 'finish'),
    () => once(new Worker(inWorker, { eval: true, argv: [path] }), 'exit'),
  ])
    codes.push(await write().then(String, (error) => error.code));
  return codes;
};

let locator;

function newLocator() {
  const { Worker } = require('node:worker_threads');
  const source = `const { parentPort } = require('node:worker_threads');
    parentPort.on('message', () => parentPort.postMessage(process.cwd()))`;
  return new Worker(source, { eval: true });
}

exports.startLocator = () => void (locator = newLocator());

/** The working directory, as each way of asking gives it. */
exports.locate = async () => {
  const askWorker = async (worker) => (worker.postMessage(0), (await once(worker, 'message'))[0]);
  return [
    process.cwd(),
    (await import('node:process')).cwd(),
    require('node:path').resolve(),
    require('node:fs').realpathSync('.'),
    exports.printSync('process.cwd()'),
    await askWorker(locator),
    await askWorker(newLocator()),
  ];
};
