/**
 * What a program imports as `qtnode`. It has no dependencies and works in plain Node too, so
 * wrapped classes can be unit-tested without Qt.
 *
 * @module
 */

export type {
  Column,
  Edit,
  ListOptions,
  ModelChange,
  TableOptions,
  TreeOptions,
} from './api/model-options';
export { ListModel, TableModel } from './api/list-model';
export { notify, unwrap } from './api/services';
export { type Signal, signal } from './api/signal';
export { TreeModel } from './api/tree-model';
export type { Int, Opaque } from './api/types';
export { VirtualModel, type VirtualOptions } from './api/virtual-model';
