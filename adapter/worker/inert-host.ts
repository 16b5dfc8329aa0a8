import type { ThreadHost } from '../runtime/bundle';

/** Hosts a bundle where no Qt is listening: fields hold their values, and nothing is tracked. */
export function inertHost(done: () => void, fail: (error: unknown) => void): ThreadHost {
  return {
    barriers: () => [],
    cell: (_site, value) => ({ value }),
    register() {},
    library() {},
    define: done,
    fail,
  };
}
