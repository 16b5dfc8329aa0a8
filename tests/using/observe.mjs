import { setImmediate } from 'node:timers/promises';

const describe = (error) =>
  error?.name === 'SuppressedError'
    ? [describe(error.error), describe(error.suppressed)]
    : (error?.name ?? String(error));

/** Imports a program, and tells what it has done. */
export async function observe(load) {
  const events = [];
  const log = (...values) => void events.push(values.map(String).join(' '));
  const end = (name, fails) => {
    log('end', name);
    if (fails) throw name;
  };
  Object.assign(globalThis, {
    log,
    open: (name) => ({ [Symbol.dispose]: () => end(name) }),
    broken: (name) => ({ [Symbol.dispose]: () => end(name, true) }),
    slow: (name, fails) => ({
      [Symbol.asyncDispose]: () => setImmediate().then(() => end(name, fails)),
    }),
  });
  await load().catch((error) => events.push({ thrown: describe(error) }));
  for (let turn = 0; turn < 5; turn++) await setImmediate();
  return events;
}
