const readline = require('node:readline');

/** Is the far end of a PeerProcess: prints what `answer` makes of each request. */
exports.serve = async (answer) => {
  console.log('ready');
  for await (const request of readline.createInterface({ input: process.stdin }))
    console.log(String(await answer(request)));
  process.exit();
};
