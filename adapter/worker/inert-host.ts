import type { ThreadHost } from '../runtime/bundle';

/** Hosts a bundle where no Qt is listening: fields hold their values, and nothing is tracked. */
export function inertHost(done: () => void, fail: (error: unknown) => void): ThreadHost {
  return {
    cell: (_site, _shallow, value) => ({ value }),
    field(owner, name, _site, _shallow, value) {
      Object.defineProperty(owner, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    },
    track() {},
    register() {},
    define: done,
    fail,
  };
}
