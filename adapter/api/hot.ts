/** The host of the bundle that this copy is in. Plain Node has none. */
declare const __qtnode: { onReload?(cleanup: () => void): void } | undefined;

/**
 * Has `cleanup` called once, just before `qtnode dev` next runs new code for this module. Stop the
 * timers, listeners and servers there that the new code will start again. Elsewhere it does nothing.
 */
export function onReload(cleanup: () => void): void {
  if (typeof cleanup !== 'function') throw new TypeError('onReload expects a function');
  if (typeof __qtnode !== 'undefined') __qtnode.onReload?.(cleanup);
}
