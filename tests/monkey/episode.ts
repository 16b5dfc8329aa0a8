/**
 * Some calls on objects of one class, with a pool of objects of its own.
 *
 * @module
 */
import { dispose } from 'qtnode';
import type { ModuleTypes } from '../../adapter/bindings/description';
import { type ApiClass, classes, classOf, type Member, type Thing } from './api';
import { fillers, type Need, sources } from './fixtures';
import type { Journal } from './journal';
import { Pool } from './pool';
import type { Random } from './random';
import { scalarOf, wrongValues } from './scalars';
import { subclassOf } from './subclasses';

const maxDepth = 3;
/** With only a QCoreApplication, trying these again and again would take most of the time. */
const needApplication = new Set<Member | string>();

export class Episode {
  readonly pool = new Pool();
  isOver = false;
  #subject: Thing | undefined;
  #depth = 0;

  constructor(
    readonly random: Random,
    readonly journal: Journal,
  ) {}

  /** Errors are what the monkey hopes for. */
  attempt(
    label: string,
    details: string,
    work: () => unknown,
    key: Member | string = label,
  ): unknown {
    if (needApplication.has(key)) return undefined;
    this.journal.begin(label, details);
    try {
      const result = work();
      this.pool.add(result);
      this.journal.end(true);
      return result;
    } catch (error) {
      if (/\.(new|fixture)$/.test(label) && String(error).includes('the program has no'))
        needApplication.add(key);
      return void this.journal.end(false);
    }
  }

  readonly #need: Need = <T>(make: abstract new (...args: never[]) => T) => {
    const type = classOf(make.prototype)!;
    const source = sources[type.name];
    const made = source ? source(this.#need) : this.#filled(new type.make());
    this.pool.add(made);
    return made as T;
  };

  #filled(object: Thing): Thing {
    for (const name of classOf(object)!.lineage) fillers[name]?.(object as never, this.#need);
    return object;
  }

  /** A new object of the class, or of a derived one if there is no other way. */
  make(type: ApiClass, isOfSubclass = false): Thing | undefined {
    const { random } = this;
    const { virtuals, pure } = type.description;
    const source = sources[type.name];
    if (source && !(isOfSubclass && virtuals) && (this.#depth > 0 || random.chance(0.8)))
      return this.attempt(`${type.name}.fixture`, '', () => source(this.#need)) as Thing;
    const constructors = type.members.filter(({ kind }) => kind === 'new');
    if (constructors.length === 0 || (pure.length > 0 && !isOfSubclass && type.family.length > 1)) {
      const others = type.family.filter((other) => other !== type);
      return others.length > 0 ? this.make(random.pick(others), isOfSubclass) : undefined;
    }
    const simplest = constructors.reduce((a, b) =>
      b.overload!.required < a.overload!.required ? b : a,
    );
    for (const member of [random.chance(0.5) ? random.pick(constructors) : simplest, simplest]) {
      const made = this.construct(member, true, isOfSubclass);
      if (made && random.chance(0.75) && type.lineage.some((name) => name in fillers))
        this.attempt(`${type.name}.fixture`, this.pool.show(made), () => this.#filled(made));
      if (made) return made;
    }
    return undefined;
  }

  construct(member: Member, isTame: boolean, isOfSubclass: boolean): Thing | undefined {
    const { owner } = member;
    const label = `${owner.name}.new`;
    if (needApplication.has(member) || (!isTame && this.journal.skips(owner, 'new')))
      return undefined;
    const args = this.#argumentsOf(member, isTame);
    const isDerived =
      (isOfSubclass || owner.description.pure.length > 0) && owner.description.virtuals;
    const Made = isDerived ? subclassOf(owner, this) : owner.make;
    return this.attempt(label, this.pool.show(args), () => new Made(...args), member) as
      Thing | undefined;
  }

  #objectOf(name: string, isTame: boolean): unknown {
    const { random } = this;
    const type = classes.get(name);
    if (!type) return null;
    if (!isTame && classOf(this.#subject)?.lineage.includes(name) && random.chance(0.15))
      return this.#subject;
    const known = this.pool.ofClass(name);
    const isDeep = this.#depth >= maxDepth;
    if (known.length > 0 && (isDeep || random.chance(0.55))) return random.pick(known);
    if (isDeep || type.family.length === 0) return null;
    ++this.#depth;
    try {
      const index = name === 'QModelIndex' && random.chance(0.7) && this.#ownIndex();
      return (
        index ||
        this.make(random.chance(0.25) ? random.pick(type.family) : type, random.chance(0.1))
      );
    } finally {
      --this.#depth;
    }
  }

  /** An index of the subject's model, since others are turned away at once. */
  #ownIndex(): unknown {
    type Model = { index(row: number, column: number): unknown; model?: Model | (() => Model) };
    const subject = this.#subject as Model | undefined;
    const row = this.random.below(3);
    return this.attempt('QModelIndex.fixture', '', () => {
      const isModel = classOf(subject)!.lineage.includes('QAbstractItemModel');
      return (isModel ? subject! : (subject!.model as () => Model)()).index(row, 0);
    });
  }

  valueOf(types: ModuleTypes, index: number, isTame = false): unknown {
    const { random } = this;
    const type = types.types[index];
    if (!isTame && random.chance(0.01)) return random.pick(wrongValues);
    switch (type.kind) {
      case 'object':
      case 'qobject':
        if (random.chance(type.isNullable ? (isTame ? 0.7 : 0.25) : 0.02)) return null;
        return this.#objectOf(type.name, isTame);
      case 'value':
      case 'meta': {
        const isGeometry = /^Q(Point|Size|Rect|Line|Margins)F?$/.test(type.name);
        if (!isGeometry || isTame || random.chance(0.5)) return this.#objectOf(type.name, isTame);
        const part = type.name.endsWith('F')
          ? ({ kind: 'number' } as const)
          : ({ kind: 'int', bits: 32 } as const);
        const parts = Array.from({ length: /Point|Size/.test(type.name) ? 2 : 4 }, () =>
          scalarOf(part, random, false),
        );
        const value = new (classes.get(type.name)!.make)(...parts);
        return (this.pool.add(value, `(${parts.join()})`), value);
      }
      case 'list':
        return Array.from({ length: random.below(4) }, () =>
          this.valueOf(types, type.of[0], isTame),
        );
      case 'optional':
        return random.chance(0.3) ? undefined : this.valueOf(types, type.of[0], isTame);
      case 'choice':
        return this.valueOf(types, random.pick(type.of), isTame);
      case 'tuple':
        return type.of.map((part) => this.valueOf(types, part, isTame));
      case 'map':
        return new Map([
          type.of.map((part) => this.valueOf(types, part, isTame)) as [unknown, unknown],
        ]);
      case 'function':
        return () => undefined;
      case 'any':
        if (!isTame && random.chance(0.2)) return this.pool.any(random);
    }
    return scalarOf(type, random, isTame);
  }

  #argumentsOf({ owner, overload, kind }: Member, isTame: boolean): unknown[] {
    if (!overload) return kind === 'set' ? [scalarOf({ kind: 'any' }, this.random, false)] : [];
    const { parameters, required } = overload;
    const count = isTame || this.random.chance(0.25) ? required : parameters.length;
    return parameters.slice(0, count).map(([, type]) => this.valueOf(owner.types, type, isTame));
  }

  call(member: Member, subject: Thing | undefined): void {
    const { owner, kind, name, label } = member;
    if (kind === 'new') return void this.construct(member, false, this.random.chance(0.2));
    const self = kind === 'static' ? owner.make : subject;
    const type = kind === 'static' ? owner : classOf(self);
    if (!self || !type?.allows(label) || this.journal.skips(type, label)) return;
    this.#subject = subject;
    const args = this.#argumentsOf(member, false);
    const details = `${kind === 'static' ? '' : this.pool.show(self)} ${this.pool.show(args)}`;
    this.attempt(`${owner.name}.${label}`, details, () => {
      if (kind === 'get') return self[name];
      if (kind === 'set') return void (self[name] = args[0]);
      return Reflect.apply(self[name] as () => unknown, self, args) as unknown;
    });
  }

  dispose(object: Thing | undefined): void {
    if (object)
      this.attempt(`${classOf(object)!.name}.dispose`, this.pool.show(object), () =>
        dispose(object),
      );
  }
}
