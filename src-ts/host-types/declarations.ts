import type { BoundBases } from './bound-bases';
import type { Form } from './forms';
import type { MetaClass, MetaMethod, MetaProperty } from './meta-classes';
import type { TypeMapper } from './type-mapper';

/** A member of `host`. */
export interface Exposure {
  name: string;
  type: MetaClass;
  isClass: boolean;
}

/** Each member's lines, by its name. */
type Members = Map<string, string[]>;

/** What the adapter gives every object. */
const objectMembers: Members = new Map([
  ['parent', ['parent(): QObject | null;']],
  ['children', ['children(): QObject[];']],
]);

const keywords =
  /^(arguments|await|debugger|eval|extends|finally|function|import|in|instanceof|let|null|super|var|with|yield|interface|package|implements)$/;

function key(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== 'new' ? name : JSON.stringify(name);
}

function enumMembers({ enums = [] }: MetaClass, members: Members = new Map()): Members {
  for (const { name, alias, isClass, values = [] } of enums) {
    const table = `Readonly<Record<${values.map((value) => `'${value}'`).join(' | ') || 'never'}, number>>`;
    for (const own of [name, alias ?? name]) members.set(own, [`readonly ${own}: ${table};`]);
    for (const value of isClass ? [] : values) members.set(value, [`readonly ${value}: number;`]);
  }
  return members;
}

class Emitter {
  constructor(private readonly types: TypeMapper) {}

  /** The class's bases, and last itself. */
  lineageOf(type: MetaClass): MetaClass[] {
    const lineage = [type];
    for (let base; (base = this.types.baseOf(lineage[0]));) lineage.unshift(base);
    return lineage;
  }

  /**
   * All members of a class, a derived class's in place of its base's, as the proxy has them. Those
   * of `boundBase` and the classes above it are left to its own declaration.
   */
  membersOf(type: MetaClass, boundBase?: MetaClass): Members {
    const whole = this.lineageOf(type);
    const lineage = boundBase ? whole.slice(whole.indexOf(boundBase) + 1) : whole;
    const members: Members = new Map(type.object && !boundBase ? objectMembers : []);
    const overloads = new Map<string, Set<string>>();
    for (const owner of lineage) {
      if (type.object) enumMembers(owner, members);
      for (const method of type.object ? [...(owner.slots ?? []), ...(owner.methods ?? [])] : []) {
        if (method.access !== 'public') continue;
        const result = this.types.map(method.returnType, owner, 'out');
        const line = `${key(method.name)}(${this.#parameters(method, owner, 'in')}): ${result};`;
        overloads.set(method.name, (overloads.get(method.name) ?? new Set()).add(line));
        members.set(method.name, [...overloads.get(method.name)!]);
      }
      // moc lists a signal again for each default argument, after the whole one.
      for (const signal of [...(owner.signals ?? [])].reverse()) {
        const args = this.#parameters(signal, owner, 'out');
        members.set(signal.name, [`readonly ${key(signal.name)}: QtSignal<[${args}]>;`]);
      }
    }
    for (const owner of lineage)
      for (const property of owner.properties ?? [])
        if (property.scriptable !== false)
          members.set(property.name, this.#property(property, owner));
    // QObjectBase has these.
    for (const name of type.object ? ['objectName', 'destroyed'] : []) members.delete(name);
    return members;
  }

  #parameters(method: MetaMethod, owner: MetaClass, direction: 'in' | 'out'): string {
    return (method.arguments ?? [])
      .map(({ name, type }, i) => {
        const label = !name || keywords.test(name) ? `arg${i + 1}` : name;
        return `${label}: ${this.types.map(type, owner, direction)}`;
      })
      .join(', ');
  }

  #property({ name, type, write, member, constant }: MetaProperty, owner: MetaClass): string[] {
    const [read, written] = [this.types.map(type, owner, 'out'), this.types.map(type, owner, 'in')];
    if (constant || !(write ?? member)) return [`readonly ${key(name)}: ${read};`];
    if (read === written) return [`${key(name)}: ${read};`];
    return [`get ${key(name)}(): ${read};`, `set ${key(name)}(value: ${written});`];
  }
}

function block(head: string, lines: string[]): string[] {
  return [`  interface ${head} {`, ...lines.map((line) => `    ${line}`), '  }', ''];
}

/** A declaration file that adds the host's objects, their classes and the forms to `qtnode`. */
export function emitDeclarations(
  types: TypeMapper,
  exposures: Exposure[],
  forms: Form[],
  bound: BoundBases,
): string {
  const emitter = new Emitter(types);
  const lines = block(
    'Host',
    exposures.map(({ name, type, isClass }) => {
      const instance = types.nameOf(type);
      // moc describes no ordinary constructor.
      return `readonly ${key(name)}: ${isClass ? `new (...args: unknown[]) => ${instance}` : instance};`;
    }),
  );
  const qt = types.find('Qt');
  if (qt) lines.push(...block('QtEnums', [...enumMembers(qt).values()].flat()));

  for (const { name, rootClass, children } of forms) {
    const root = types.find(rootClass) ?? types.find('QWidget')!;
    const taken = emitter.membersOf(root);
    const members = children.flatMap((child) => {
      const type = types.find(child.className);
      // A spacer is no QObject. A custom widget is made as its base class, which uic does not name.
      if (taken.has(child.name) || (!type && child.className === 'QSpacerItem')) return [];
      return `readonly ${child.name}: ${type ? types.nameOf(type) : 'QObject'};`;
    });
    lines.push(...block(`${name} extends ${types.nameOf(root)}`, members));
  }

  for (const type of types.reached) {
    const boundBase = emitter.lineageOf(type).findLast((base) => bound.has(base));
    const base = boundBase ? bound.spell(boundBase) : 'QObjectBase';
    const head = types.nameOf(type) + (type.object ? ` extends ${base}` : '');
    lines.push(...block(head, [...emitter.membersOf(type, boundBase).values()].flat()));
  }
  return [
    '// Generated by qtnode from moc. Edits are lost in the next build.',
    "import type { QObject, QObjectBase, QtSignal } from 'qtnode';",
    ...bound.imports(),
    '',
    "declare module 'qtnode' {",
    ...lines.slice(0, -1),
    '}',
    '',
  ].join('\n');
}
