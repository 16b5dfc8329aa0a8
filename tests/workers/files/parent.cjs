const { once } = require('node:events');

exports.ask = async (file) => {
  const { Worker } = await import('node:worker_threads');
  const [[length]] = await once(new Worker(file), 'message');
  return length;
};
