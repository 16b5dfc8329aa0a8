/**
 * What a program imports as `qtnode`. It has no dependencies and works in plain Node too, so
 * wrapped classes can be unit-tested without Qt.
 *
 * @module
 */

// An ambient declaration cannot be imported.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./api/resource-modules.d.ts" preserve="true" />

import { hostServices, lookUpTable } from './api/qt-objects';

export type {
  Column,
  Edit,
  ListOptions,
  ModelChange,
  TableOptions,
  TreeOptions,
} from './api/model-options';
export { connect, type SlotName } from './api/connect';
export type { BindingRules, ClassRule, EnumRule, MemberRule } from './api/binding-rules';
export { onReload } from './api/hot';
export { imageSource } from './api/images';
export type { ImageContent, ImageSize, ImageSource, Pixels } from './api/images';
export { ListModel } from './api/list-model';
export { deferred, dispose, isDisposed, loadUi } from './api/qt-objects';
export type {
  Deferred,
  DeferredMethod,
  Promotions,
  QObject,
  QObjectBase,
  QtSignal,
} from './api/qt-objects';
export { type ResourceName, resources } from './api/resources';
export { notify, unwrap } from './api/services';
export { type Signal, signal } from './api/signal';
export { TableModel } from './api/table-model';
export { tr, type TrOptions } from './api/translate';
export { TreeModel } from './api/tree-model';
export type { Color, Int, Opaque, Point, Rect, Size } from './api/types';
export { type Variant, variant, type VariantType } from './api/variant';
export { VirtualModel, type VirtualOptions } from './api/virtual-model';

/** What the host has exposed. Declare its members, by augmenting this module, to have them checked. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Host {}

/** The enums of the Qt namespace. `qtnode_add_host_types` declares its members. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface QtEnums {}

// Each use is written out. tsc would resolve an inferred one for types/, where nothing is declared yet.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Declared<T> = [keyof T] extends [never] ? Record<string, any> : T;

/** The objects and classes that the host has exposed, by name. An unknown name throws. */
export const host: Declared<Host> = lookUpTable(
  (name) => hostServices().lookUp(name),
  () => hostServices().names(),
);

/** The enums of the Qt namespace: `Qt.AlignLeft`, or `Qt.Orientation.Vertical`. */
export const Qt: Declared<QtEnums> = lookUpTable(
  (name) => hostServices().qtEnum(name),
  () => [],
);
