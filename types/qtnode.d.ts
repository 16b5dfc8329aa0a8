// Code generated from adapter/ by tsc. DO NOT EDIT.
/**
 * What a program imports as `qtnode`. It has no dependencies and works in plain Node too, so
 * wrapped classes can be unit-tested without Qt.
 *
 * @module
 */
/// <reference path="../adapter/api/resource-modules.d.ts" preserve="true" />
export type { Column, Edit, ListOptions, ModelChange, TableOptions, TreeOptions, } from './api/model-options';
export { connect, type SlotName } from './api/connect';
export type { BindingRules, ClassRule, EnumRule, MemberRule } from './api/binding-rules';
export { onReload } from './api/hot';
export { imageSource } from './api/images';
export type { ImageContent, ImageSize, ImageSource, Pixels } from './api/images';
export { ListModel } from './api/list-model';
export { deferred, dispose, isDisposed, loadUi } from './api/qt-objects';
export type { Deferred, DeferredMethod, Promotions, QObject, QObjectBase, QtSignal, } from './api/qt-objects';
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
export interface Host {
}
/** The enums of the Qt namespace. `qtnode_add_host_types` declares its members. */
export interface QtEnums {
}
type Declared<T> = [keyof T] extends [never] ? Record<string, any> : T;
/** The objects and classes that the host has exposed, by name. An unknown name throws. */
export declare const host: Declared<Host>;
/** The enums of the Qt namespace: `Qt.AlignLeft`, or `Qt.Orientation.Vertical`. */
export declare const Qt: Declared<QtEnums>;
