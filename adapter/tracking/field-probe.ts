import { types } from 'node:util';
import { Doubt, doubt } from './atom';
import { isOwnedByLibrary } from './libraries';
import { Probe } from './probe';
import { bitOf, Stamp } from './stamp';

type Owner = Record<string, unknown>;

export const lookUpGetter = (Object.prototype as Owner).__lookupGetter__ as (
  this: object,
  name: string,
) => object | undefined;

/** The getters whose code reports what it reads. */
const compiledGetters = new WeakSet<object>();

/** `except` names accessors that have no code, and so report nothing. */
export function trustGetters(owner: object, except: string[]): void {
  for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner)))
    if (get && !except.includes(name)) compiledGetters.add(get);
}

/** Watches one property. It never runs a getter or a proxy's trap. */
export class FieldProbe extends Probe {
  /** What a data property held when the probe was armed. */
  value: unknown = undefined;
  /** Hears of a change as a watcher would, at less cost. */
  listener: { disturb(): void } | undefined = undefined;
  readonly isData: boolean;
  /** Whether it may change with no word from anyone. */
  readonly isUntracked: boolean;
  readonly #bit: number;

  constructor(
    target: object,
    readonly name: string,
  ) {
    super(target);
    this.#bit = bitOf(name);
    const getter = types.isProxy(target) ? target : lookUpGetter.call(target, name);
    this.isData = getter === undefined;
    this.isUntracked = !!getter && !compiledGetters.has(getter) && !isOwnedByLibrary(target);
  }

  override read(): void {
    super.read();
    if (this.isUntracked) doubt(Doubt.Untracked);
  }

  override arm(): void {
    super.arm(this.#bit);
  }

  override written(): void {
    if (!this.isData || this.differs()) this.changed();
  }

  override changed(): void {
    this.listener?.disturb();
    super.changed();
  }

  override unwatched(): void {
    if (this.listener === undefined) super.unwatched();
  }

  override parts(): unknown[] {
    return [this.value];
  }

  protected override remember(): void {
    if (this.isData) this.value = (this.target as Owner)[this.name];
  }

  protected override differs(): boolean {
    return this.isData && !Object.is((this.target as Owner)[this.name], this.value);
  }
}

function findField(owner: object, name: string): FieldProbe | undefined {
  let probe = Stamp.firstProbeOf(owner);
  while (probe !== undefined && !(probe instanceof FieldProbe && probe.name === name))
    probe = probe.next;
  return probe;
}

/** The caller must read the probe or listen to it, or else it stays on the object. */
export function fieldProbe(owner: object, name: string): FieldProbe {
  return findField(owner, name) ?? new FieldProbe(owner, name);
}

/** Counts the property as changed, whatever it holds. */
export function notify(owner: object, name: string): void {
  findField(owner, name)?.changed();
}

/** Looks for unreported changes to the object's own properties, but not inside their values. */
export function compareFields(owner: object): void {
  for (let probe = Stamp.firstProbeOf(owner); probe !== undefined; probe = probe.next)
    if (probe instanceof FieldProbe) probe.compare();
}
