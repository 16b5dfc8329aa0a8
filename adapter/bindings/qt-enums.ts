/**
 * Tells which enum of the Qt namespace a number is from. `Qt.black` and `Qt.DashLine` are both 2, and
 * `setPen` takes either. But a script has to read a key before it can pass it.
 *
 * @module
 */
import type { EnumDescription } from '../host/description';
import { askHost } from '../host/state';
import { HostCall } from '../wire';

/** So many reads may lie between that of an argument and its call. */
const recent = 6;
/** What each step of evidence is worth against the cost of a conversion. */
export const evidenceWeight = 100;

const lastRead = new Map<string, number>();
let reads = 0;
let enums: Map<string, Record<string, number>> | undefined;

export function noteQtEnum(name: string): void {
  lastRead.set(name, ++reads);
}

/** 0 if the script has never read the value as one of that enum, and more if it has just done so. */
export function evidenceFor(enumName: string, value: number): number {
  enums ??= new Map(
    (askHost(HostCall.QtEnums, 0) as EnumDescription[]).map(({ name, values }) => [name, values]),
  );
  const values = enums.get(enumName) ?? {};
  let latest = lastRead.get(enumName) ?? 0;
  for (const key in values)
    if (values[key] === value) latest = Math.max(latest, lastRead.get(key) ?? 0);
  return latest === 0 ? 0 : 1 + Math.max(0, recent - (reads - latest));
}
