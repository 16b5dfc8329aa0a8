// A user's project has qtnode in its node_modules. The example, which lies inside qtnode, has not.
import Module from 'node:module';

const loader = Module as unknown as { _resolveFilename(name: string, ...rest: unknown[]): string };
const resolve = loader._resolveFilename;
const api = require.resolve('../../adapter/qtnode');
loader._resolveFilename = (name, ...rest) =>
  resolve.call(loader, name === 'qtnode' ? api : name, ...rest);
