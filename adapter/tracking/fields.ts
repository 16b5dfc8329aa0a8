import { inspect } from 'node:util';
import { Atom, isWatching } from './atom';
import { observe, unwrap } from './containers';

/** The storage of one tracked field. */
export class Cell extends Atom {
  #value: unknown;

  /** A `shallow` cell reports assignments, but not changes inside its value. */
  constructor(
    value: unknown,
    private readonly shallow: boolean,
  ) {
    super();
    this.#value = shallow ? value : unwrap(value);
  }

  get(): unknown {
    this.read();
    return this.shallow ? this.#value : observe(this.#value);
  }

  set(value: unknown): void {
    const next = this.shallow ? value : unwrap(value);
    if (Object.is(next, this.#value)) return;
    this.changed();
    this.#value = next;
  }
}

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

export function notify(owner: object, name: string): void {
  propertyAtoms.get(owner)?.get(name)?.changed();
}

/** Puts a field behind accessors. They stay own and enumerable, for JSON and spread. */
export function trackField(owner: object, name: string, shallow: boolean): void {
  const field = Object.getOwnPropertyDescriptor(owner, name);
  const isPlainField = field
    ? field.configurable && field.writable
    : !(name in owner) && Object.isExtensible(owner);
  if (!isPlainField) return;
  const cell = new Cell(field?.value, shallow);
  Object.defineProperty(owner, name, {
    get() {
      readProperty(owner, name);
      return cell.get();
    },
    set: (value) => cell.set(value),
    enumerable: field?.enumerable ?? true,
    configurable: true,
  });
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
