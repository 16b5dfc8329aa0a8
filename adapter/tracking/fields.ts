import { inspect } from 'node:util';
import { specialise } from '../bridge/specialise';
import { Atom, isWatching } from './atom';
import { type Cell, makeCellClass } from './cell';

/** For each owner, the atoms that stand for its properties as a whole. */
const propertyAtoms = new WeakMap<object, Map<string, Atom>>();

function atomsOf(owner: object): Map<string, Atom> {
  let atoms = propertyAtoms.get(owner);
  if (atoms === undefined) propertyAtoms.set(owner, (atoms = new Map()));
  return atoms;
}

/** Makes the running evaluation hear of `notify(owner, name)`. */
export function readProperty(owner: object, name: string): void {
  if (!isWatching()) return;
  const atoms = atomsOf(owner);
  let atom = atoms.get(name);
  if (atom === undefined) atoms.set(name, (atom = new Atom()));
  atom.read();
}

/** For each field name, the hidden property that holds its cell. */
const cellKeys = new Map<string, symbol>();

function cellOf(owner: object, name: string): Cell | undefined {
  const key = cellKeys.get(name);
  return key && Object.hasOwn(owner, key) ? (owner as Record<symbol, Cell>)[key] : undefined;
}

export function notify(owner: object, name: string): void {
  propertyAtoms.get(owner)?.get(name)?.changed();
  cellOf(owner, name)?.changed();
}

/** The getters that stand in front of cells. */
const fieldGetters = new WeakSet<object>();

/** Gives `owner` the field, or starts it anew. */
export type FieldDefiner = (owner: object, value: unknown, enumerable?: boolean) => Cell;

/**
 * Fields stay own and enumerable, for JSON and spread. All owners get the same accessors, which lets
 * them share a shape.
 */
export function makeFieldDefiner(name: string, isShallow: boolean): FieldDefiner {
  const key = cellKeys.get(name) ?? Symbol(name);
  cellKeys.set(name, key);
  const FieldCell = makeCellClass(isShallow);
  const { get, set } = specialise<Required<PropertyDescriptor>>(
    { key },
    '{ get() { return this[key].value; }, set(value) { this[key].value = value; } }',
  );
  fieldGetters.add(get);
  return (owner, value, enumerable = true) => {
    // A subclass declares the field again, and watchers may know the cell already.
    const known = Object.hasOwn(owner, key) && trackedCell(owner, name);
    if (known) return ((known.value = value), known);
    const cell = new FieldCell(value);
    Object.defineProperty(owner, key, { value: cell, writable: true, configurable: true });
    Object.defineProperty(owner, name, { get, set, enumerable, configurable: true });
    return cell;
  };
}

function trackedCell(owner: object, name: string): Cell | undefined {
  const get = Object.getOwnPropertyDescriptor(owner, name)?.get;
  return get && fieldGetters.has(get) ? cellOf(owner, name) : undefined;
}

const lateDefiners = [new Map<string, FieldDefiner>(), new Map<string, FieldDefiner>()];

/**
 * Puts a plain field behind accessors, and returns its cell if it has one. V8 slows an object down
 * when a field becomes an accessor, so bundles define their fields tracked wherever they can.
 */
export function trackField(owner: object, name: string, isShallow: boolean): Cell | undefined {
  const field = Object.getOwnPropertyDescriptor(owner, name);
  if (field?.get) return trackedCell(owner, name);
  if (field ? !field.configurable || !field.writable : name in owner) return undefined;
  if (!Object.isExtensible(owner)) return undefined;
  const definers = lateDefiners[Number(isShallow)];
  if (!definers.has(name)) definers.set(name, makeFieldDefiner(name, isShallow));
  return definers.get(name)!(owner, field?.value, field?.enumerable);
}

/** Lets `notify` reach whatever reads a class's getters, and makes its setters notify. */
export function trackAccessors(prototype: object): void {
  for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    const { get, set } = property;
    if (!get || !property.configurable) continue;
    Object.defineProperty(prototype, name, {
      get() {
        readProperty(this, name);
        return get.call(this);
      },
      set:
        set &&
        function (this: object, value) {
          set.call(this, value);
          notify(this, name);
        },
    });
  }
}

/** Makes `console.log` show the values of tracked fields rather than `[Getter/Setter]`. */
export function showFields(prototype: object): void {
  if (inspect.custom in prototype) return;
  const views = new WeakMap<object, object>();
  Object.defineProperty(prototype, inspect.custom, {
    configurable: true,
    writable: true,
    value(this: object): object {
      // One view for each object, so that `inspect` still recognises a cycle.
      let view = views.get(this);
      if (view === undefined) {
        view = Object.create(Object.getPrototypeOf(this), { [inspect.custom]: {} }) as object;
        views.set(this, view);
      }
      for (const [name, value] of Object.entries(this))
        Object.defineProperty(view, name, { value, enumerable: true, configurable: true });
      return view;
    },
  });
}
