/**
 * Teaches Node's own loader of ES modules the name `qtnode`.
 *
 * @module
 */
import Module, { createRequire } from 'node:module';
import { workerApi } from '../api/services';
import * as api from '../qtnode';

type Resolve = (specifier: string, context: object, next: Next) => unknown;
type Next = (specifier: string, context: object) => unknown;

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}

function isInstalled(from: string): boolean {
  try {
    createRequire(from).resolve('qtnode');
    return true;
  } catch {
    return false;
  }
}

/** Before Node 22.15 a hook takes a thread of its own, so only an entry that needs one gets it. */
export function hookImportFor(text: string, path: string): void {
  if (!/\b(from|import)[\s(]*['"`]qtnode['"`]/.test(text) || isInstalled(path)) return;
  const names = Object.keys(api).join(', ');
  const key = JSON.stringify(workerApi.description);
  const url = moduleUrl(`export const { ${names} } = globalThis[Symbol.for(${key})];`);
  const found = { url, shortCircuit: true };
  const { registerHooks } = Module as { registerHooks?(hooks: { resolve: Resolve }): void };
  if (registerHooks)
    return registerHooks({
      resolve: (name, context, next) => (name === 'qtnode' ? found : next(name, context)),
    });
  Module.register(
    moduleUrl(`export const resolve = (name, context, next) =>
      name === 'qtnode' ? ${JSON.stringify(found)} : next(name, context);`),
  );
}
