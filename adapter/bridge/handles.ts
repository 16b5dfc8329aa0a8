/** What the bridge keeps beside a value that C++ holds. */
export interface Attachment {
  /** Called when C++ lets go. */
  release?(): void;
}

const values: unknown[] = [];
const attachments: (Attachment | undefined)[] = [];
const free: number[] = [];

export function hold(value: unknown, attachment?: Attachment): number {
  const handle = free.pop() ?? values.length;
  values[handle] = value;
  attachments[handle] = attachment;
  return handle;
}

export function release(handle: number): void {
  const attachment = attachments[handle];
  values[handle] = attachments[handle] = undefined;
  free.push(handle);
  attachment?.release?.();
}

export function valueOf(handle: number): unknown {
  return values[handle];
}

export function attachmentOf<T extends object = Attachment>(handle: number): T {
  return attachments[handle] as T;
}

export function countHandles(): number {
  return values.length - free.length;
}
