import { isReserved } from './reserved';

/** The name in the characters that moc and QML both take. */
function spell(name: string): string {
  const spelt = name
    .replace(/(?<=\w)[-:./ ]+([A-Za-z0-9])/g, (_, letter: string) => letter.toUpperCase())
    .replace(/\W/g, (unit) => `u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`);
  // These belong to the compiler, whose macros come with any ending.
  if (/^_[_A-Z]/.test(spelt)) return `x${spelt}`;
  return /^(\d|$)/.test(spelt) ? `_${spelt}` : spelt;
}

/** Hands out names by the one rule: spell it, then add `_` until it is free. */
export class Scope {
  readonly #taken: Set<string>;
  readonly #given: Map<string, string>;

  /** `forbids` names what is taken from the start. A scope inherits all that `base` has given. */
  constructor(
    private readonly forbids: (name: string) => boolean = () => false,
    base?: Scope,
  ) {
    this.#taken = new Set(base && base.#taken);
    this.#given = new Map(base && base.#given);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** Asking again with the same `key` gives the same name. It is none that `avoids` names. */
  claim(wanted: string, key?: string, avoids?: (name: string) => boolean): string {
    const given = key === undefined ? undefined : this.#given.get(key);
    if (given) return given;
    let name = spell(wanted);
    // A family of macros covers every ending, but no macro ends in a single `_`.
    if (isReserved(name) && !/[^_]_$/.test(name)) name += '_';
    while (this.#taken.has(name) || this.forbids(name) || avoids?.(name)) name += '_';
    this.#taken.add(name);
    if (key !== undefined) this.#given.set(key, name);
    return name;
  }
}
