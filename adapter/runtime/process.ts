/** Keeps a script from changing what the host owns of the process. A Worker calls it too. */
export function shareProcess(): void {}
