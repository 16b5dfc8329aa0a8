globalThis.lateHasRun = true;
export const name = 'late';
