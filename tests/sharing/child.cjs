// What fork() and cluster start.
const cluster = require('node:cluster');

process.once('message', (number) => {
  process.send(`${number * 2} ${cluster.isWorker}`, () => process.exit(0));
});
