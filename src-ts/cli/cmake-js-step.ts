// A program of its own, because cmake-js is asynchronous and changes the working directory.
// Arguments: `configure` or `build`, and cmake-js's options as JSON.
import { CMake, type Options } from 'cmake-js';

const [step, json] = process.argv.slice(2) as ['configure' | 'build', string];

// cmake-js's own command would download the headers of the running Node, unless the project's
// package.json declared an addon. qtnode uses those of libnode.
const options: Options = { ...(JSON.parse(json) as Options), isNodeApi: true, noLog: true };

new CMake(options)[step]().catch((error: Error) => {
  // When CMake itself has failed, it has said why.
  if (!error.message.startsWith('Process terminated')) console.error(error.message);
  process.exitCode = 1;
});
