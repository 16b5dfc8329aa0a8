// What `import 'qtnode'` loads in plain Node, which must see the names before any code runs.
import { createRequire } from 'node:module';

export const {
  ListModel,
  Qt,
  TableModel,
  TreeModel,
  VirtualModel,
  connect,
  deferred,
  dispose,
  host,
  imageSource,
  isDisposed,
  loadUi,
  notify,
  onReload,
  resources,
  signal,
  tr,
  unwrap,
  variant,
} = createRequire(import.meta.url)('./plain-node.cjs');
