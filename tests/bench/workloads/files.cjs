const fs = require('node:fs');

exports.files = (size) => {
  const expected = fs.statSync(__filename).size * size;
  let total = 0;
  return {
    // One after another, so that every operation waits for the event loop.
    async run() {
      total = 0;
      for (let i = 0; i < size; i++) total += (await fs.promises.stat(__filename)).size;
    },
    verify: () => total === expected,
  };
};
