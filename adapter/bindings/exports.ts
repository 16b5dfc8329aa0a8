import { Qt } from '../qtnode';
import { classAt } from './bound-class';
import { modules } from './catalogue';

const made = new Map<string, object>();

/** What `qtnode/<name>` exports. */
export function exportsOf(name: string): object {
  const known = made.get(name);
  if (known) return known;
  const module = modules().find((other) => other.name === name);
  if (!module) {
    const others = modules()
      .map((other) => `qtnode/${other.name}`)
      .sort()
      .join(', ');
    const message = `qtnode/${name} is not bound in this program, which has ${others}. See qtnode_add_bindings`;
    throw Object.assign(new Error(message), { code: 'ERR_MODULE_NOT_FOUND' });
  }
  const exports = name === 'core' ? { Qt } : {};
  for (const [key, place] of Object.entries(module.index.exports)) {
    const get = (): unknown =>
      typeof place === 'number'
        ? classAt(module.firstClass + place).constructorFunction
        : (classAt(module.firstClass + place[0]).complete(),
          Reflect.get(classAt(module.firstClass + place[0]).constructorFunction, key));
    Object.defineProperty(exports, key, { get, enumerable: true });
  }
  made.set(name, exports);
  return exports;
}
