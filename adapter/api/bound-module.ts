import { services, workerApi } from './services';

/** What a bundle gets for `qtnode/<name>`. */
export function boundModule(name: string): object {
  const runtime = services();
  if (runtime) return runtime.bindings(name);
  const reason =
    workerApi in globalThis
      ? "in a Worker, since Qt's objects belong to the runtime's thread. Post a message to its parent"
      : 'outside a Qt application';
  throw new Error(`'qtnode/${name}' cannot be imported ${reason}`);
}
