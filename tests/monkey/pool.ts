import { classOf, type Thing } from './api';
import type { Random } from './random';

/** The objects that an episode has seen. Those that are gone stay in it. */
export class Pool {
  readonly #names = new Map<Thing, string>();

  get all(): Thing[] {
    return [...this.#names.keys()];
  }

  add(value: unknown, details = ''): void {
    if (Array.isArray(value)) return value.slice(0, 3).forEach((part) => this.add(part));
    const type = classOf(value);
    if (!type || type.isLeftOut || this.#names.has(value as Thing)) return;
    const mark = (value as Thing).constructor === type.make ? '#' : '+';
    this.#names.set(value as Thing, `${type.name}${mark}${this.#names.size}${details}`);
  }

  ofClass(name: string): Thing[] {
    return this.all.filter((object) => classOf(object)?.lineage.includes(name));
  }

  any(random: Random): Thing | undefined {
    return random.pick(this.all);
  }

  /** For the journal. An object of a script's class has a `+`. */
  show(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map((part) => this.show(part)).join(', ')}]`;
    if (typeof value === 'string') return JSON.stringify(value.slice(0, 16));
    if (typeof value === 'function') return 'function';
    if (typeof value !== 'object' || !value) return String(value);
    return this.#names.get(value as Thing) ?? value.constructor.name;
  }
}
