// CommonJS, with its types in a package of their own.
export { inc, parse, satisfies, SemVer } from 'semver';
// Only an ES module. Its class extends another package's EventEmitter.
export { default as Queue } from 'p-queue';
// A native addon, which the bundle leaves out without being told.
export { xxh32, Xxh32 } from '@node-rs/xxhash';

/** Needs a package that the build lists under EXTERNAL, and that nobody has installed. */
export function useAbsentPackage(): void {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  require('qtnode-absent-package');
}
