// Spelt as in index.ts, and another file all the same.
export const otherUrl = new URL('./bundled/probe.ts', import.meta.url);
