import { hasWatched, ints } from './memory';

/** What the bridge keeps beside a value that C++ holds. */
export interface Attachment {
  /** Called when C++ lets go. */
  release?(): void;
  /**
   * Looks for unreported changes, unless it has since `suspicion` got its value. With `evaluates`,
   * that may run getters. Returns false if it has more to look at.
   */
  compare?(suspicion: number, evaluates: boolean): boolean;
}

/** The weak handles of one wrapper. Only the wrapper's object keeps them alive. */
type WeakHandles = Map<number, { value: unknown; attachment: Attachment | undefined }>;

const values: unknown[] = [];
const attachments: (Attachment | undefined)[] = [];
const free: number[] = [];
const weak = new Map<number, WeakRef<WeakHandles>>();
/** By object, and then by the id of each of its wrappers. */
const weakHandlesOf = new WeakMap<object, Map<unknown, WeakHandles>>();
let weakenedLast: WeakRef<WeakHandles> | undefined;

export function hold(value: unknown, attachment?: Attachment): number {
  const handle = free.pop() ?? values.length;
  values[handle] = value;
  attachments[handle] = attachment;
  if (attachment?.compare) ints[hasWatched] = 1;
  return handle;
}

export function release(handle: number): void {
  if (weak.size > 0) restore(handle);
  const attachment = attachments[handle];
  values[handle] = attachments[handle] = undefined;
  free.push(handle);
  attachment?.release?.();
}

function weakEntry(handle: number): ReturnType<WeakHandles['get']> {
  const entry = weak.get(handle)?.deref()?.get(handle);
  if (entry || !weak.has(handle)) return entry;
  throw new Error('nothing held this wrapper, and its TypeScript object has been collected');
}

export function valueOf(handle: number): unknown {
  const value = values[handle];
  return value === undefined ? weakEntry(handle)?.value : value;
}

export function attachmentOf<T extends object = Attachment>(handle: number): T {
  return (attachments[handle] ?? weakEntry(handle)?.attachment) as T;
}

/** Undefined for a handle that is free or weak. */
export function attachmentAt(handle: number): Attachment | undefined {
  return attachments[handle];
}

export function hasWeakHandles(): boolean {
  return weak.size > 0;
}

export function weakAttachments(): Attachment[] {
  return [...weak].flatMap(([handle, owner]) => owner.deref()?.get(handle)?.attachment ?? []);
}

/** One more than the highest handle. */
export function countSlots(): number {
  return values.length;
}

export function countHandles(): number {
  return values.length - free.length;
}

/** Lets the object of a link be collected. Returns it, unless that has happened already. */
export function weaken(link: number, id: unknown): object | undefined {
  const object = values[link] as object | undefined;
  weakenedLast = undefined;
  if (object === undefined) return undefined;
  const handles: WeakHandles = new Map();
  weakHandlesOf.set(object, (weakHandlesOf.get(object) ?? new Map()).set(id, handles));
  weakenedLast = new WeakRef(handles);
  weakenAlong(link);
  return object;
}

/** Makes a handle last only as long as the object that `weaken` was last given. */
export function weakenAlong(handle: number): void {
  const handles = weakenedLast?.deref();
  if (!handles || weak.has(handle)) return;
  handles.set(handle, { value: values[handle], attachment: attachments[handle] });
  weak.set(handle, weakenedLast!);
  values[handle] = attachments[handle] = undefined;
}

/** Undoes both of those. */
export function strengthen(link: number): void {
  for (const handle of weak.get(link)?.deref()?.keys() ?? []) restore(handle);
}

function restore(handle: number): void {
  const handles = weak.get(handle)?.deref();
  weak.delete(handle);
  const entry = handles?.get(handle);
  if (!entry) return;
  handles!.delete(handle);
  values[handle] = entry.value;
  attachments[handle] = entry.attachment;
}
