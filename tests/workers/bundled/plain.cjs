require('node:worker_threads').parentPort?.postMessage('cjs');
