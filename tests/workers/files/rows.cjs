const { parentPort } = require('node:worker_threads');
const { ListModel } = require('qtnode');

exports.length = new ListModel([1, 2]).length;
if (require.main === module)
  parentPort.postMessage([exports.length, typeof globalThis.require, process.argv[1]]);
