// Runs a workload in plain Node, and answers with each round's milliseconds.
const { serve } = require('./serve.cjs');

const [file, name, size] = process.argv.slice(2);
const workload = require(file)[name](Number(size));

serve(async () => {
  const start = performance.now();
  await workload.run();
  const time = performance.now() - start;
  if (!workload.verify()) throw new Error(`Wrong result: ${name}`);
  return time;
});
