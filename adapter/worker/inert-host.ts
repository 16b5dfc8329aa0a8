import type { ThreadHost } from '../runtime/bundle';

/** Hosts a bundle where no Qt is listening: fields hold their values, and nothing is tracked. */
export function inertHost(done: () => void, fail: (error: unknown) => void): ThreadHost {
  return {
    cell: (_shallow, value) => ({ get: () => value, set: (next) => void (value = next) }),
    track() {},
    register() {},
    define: done,
    fail,
  };
}
