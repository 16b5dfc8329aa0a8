export const base = 21;
