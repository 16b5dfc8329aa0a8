/**
 * Exported constants and read-only statics have no change signal, so QML keeps what it has read.
 *
 * @module
 */
import { inspect } from 'node:util';
import type { Declaration, Type } from '../schema';
import type { ModuleCode } from '../wrappers/loader';
import { isStaticGetter } from './classes';

function holdsObject(type: Type, declarations: Declaration[]): boolean {
  if (type.kind === 'named') return declarations[type.key].kind === 'class';
  const parts: Type[] = 'of' in type && type.kind !== 'function' ? type.of : [];
  return type.kind === 'model' || parts.some((part) => holdsObject(part, declarations));
}

/** The value of each, as text. Undefined for one that is an object with a wrapper. */
export type Constants = Map<string, string | undefined>;

export function constantsOf({ declarations, entry, constructorOf }: ModuleCode): Constants {
  const constants: Constants = new Map();
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null, customInspect: false };
  for (const declaration of declarations) {
    if (declaration.kind !== 'class' && declaration.kind !== 'exports') continue;
    const owner = declaration.kind === 'class' ? constructorOf(declaration) : entry;
    if (!owner || (declaration.kind === 'class' && declaration.foreign)) continue;
    for (const { name, type, writable } of declaration.statics.properties) {
      const label = `${declaration.name}.${name}`;
      if (holdsObject(type, declarations)) constants.set(label, undefined);
      else if (!writable && type.kind !== 'opaque' && !isStaticGetter(owner, name))
        constants.set(label, inspect(Reflect.get(owner, name), whole));
    }
  }
  return constants;
}

/** Why Qt would be left with something outdated. Without `next`, what is certain beforehand. */
export function outdatedConstant(old: Constants, next = old): string | undefined {
  for (const [label, value] of old) {
    if (value === undefined) return `Qt may hold the object in ${label}, which new code makes anew`;
    if (value !== next.get(label)) return `the constant ${label} has changed`;
  }
  return undefined;
}
