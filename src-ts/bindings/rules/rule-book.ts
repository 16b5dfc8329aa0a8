import type {
  BindingRules,
  ClassRule,
  EnumRule,
  MemberRule,
} from '../../../adapter/api/binding-rules';
import { spell } from '../headers/cpp-type';
import { type CppFunction, type CppScope, lineageOf } from '../headers/declarations';

/** Matches whole names, whose namespaces may be left out if `isQualified`. */
function patternOf(names: string, isQualified = false): RegExp {
  const choices = names.split('|').map((name) =>
    name
      .trim()
      .replace(/[^\w*:]/g, '\\$&')
      .replaceAll('*', '\\w*'),
  );
  return new RegExp(`^${isQualified ? '(?:\\w+::)*' : ''}(?:${choices.join('|')})$`);
}

interface Entry<Rule> {
  key: string;
  scope: RegExp;
  rule: Rule;
  isUsed: boolean;
}

interface MemberEntry extends Entry<MemberRule> {
  member: RegExp;
  namesConstructors: boolean;
  parameters: string;
  except?: RegExp;
  /** The parameters that the rule names, and that no member which it has matched has. */
  unknown: Set<string | number>;
}

export const parameterList = ({ parameters }: Pick<CppFunction, 'parameters'>): string =>
  parameters.map(({ type }) => spell(type)).join(', ');

/** Later rules add to the lists and the tables of earlier ones, and replace the rest. */
function joined(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(later)) return [...((earlier as unknown[]) ?? []), ...(later as unknown[])];
  if (typeof later !== 'object') return later;
  const all: Record<string, unknown> = { ...(earlier as object) };
  for (const [name, value] of Object.entries(later!)) all[name] = joined(all[name], value);
  return all;
}

function merged<Rule extends object>(entries: Entry<Rule>[]): Rule {
  for (const entry of entries) entry.isUsed = true;
  return entries.map(({ rule }) => rule).reduce<unknown>(joined, {}) as Rule;
}

/** The rules of some modules. */
export class RuleBook {
  readonly #classes: Entry<ClassRule>[] = [];
  readonly #enums: Entry<EnumRule>[] = [];
  readonly #members: MemberEntry[] = [];
  readonly #ofScope = new Map<CppScope, MemberEntry[]>();

  /** Returns a function that says which of them have had no effect. */
  add({ classes = {}, members = {}, enums = {} }: BindingRules, isQt: boolean): () => string[] {
    const entries = <Rule>(table: Record<string, Rule>): Entry<Rule>[] =>
      Object.entries(table).map(([key, rule]) => ({
        key,
        rule,
        scope: patternOf(key, !isQt),
        isUsed: false,
      }));
    const ofMembers = Object.entries(members).map(([key, rule]): MemberEntry => {
      const [, scope = '', member, parameters = ''] =
        /^(?:([^(]*)::)?([^(]*)(?:\((.*)\))?$/s.exec(key) ?? [];
      return {
        ...{ key, rule, parameters, isUsed: false },
        scope: scope ? patternOf(scope, !isQt) : /^$/,
        member: patternOf(member ?? ''),
        unknown: new Set(
          [
            rule.takes,
            rule.releases,
            rule.deletes,
            rule.nullable,
            rule.notNull,
            rule.inOut,
          ].flatMap((names) => names ?? []),
        ),
        namesConstructors: /\bnew\b/.test(member),
        except: rule.except && patternOf(rule.except.join('|')),
      };
    });
    const [ofClasses, ofEnums] = [entries(classes), entries(enums)];
    this.#classes.push(...ofClasses);
    this.#enums.push(...ofEnums);
    this.#members.push(...ofMembers);
    return () => [
      ...[...ofClasses, ...ofEnums, ...ofMembers].flatMap(({ key, isUsed }) =>
        isUsed ? [] : `the rule for '${key}' matches nothing in the headers`,
      ),
      ...ofMembers.flatMap(({ key, isUsed, unknown }) =>
        [...(isUsed ? unknown : [])].map(
          (name) => `the rule for '${key}' names the parameter ${name}, which it lacks`,
        ),
      ),
    ];
  }

  /** Those that name the class itself. */
  ownRule({ name }: CppScope): ClassRule {
    return merged(this.#classes.filter(({ scope }) => scope.test(name)));
  }

  /** What the class or the nearest of its bases has. */
  inherited<Key extends keyof ClassRule>(type: CppScope, key: Key): ClassRule[Key] {
    return lineageOf(type)
      .map((each) => this.ownRule(each)[key])
      .find((value) => value !== undefined);
  }

  enumRule(name: string): EnumRule {
    return merged(this.#enums.filter(({ scope }) => scope.test(name)));
  }

  memberRule(
    owner: CppScope,
    member: Pick<CppFunction, 'name' | 'parameters' | 'isConst'>,
  ): MemberRule {
    if (!this.#ofScope.has(owner)) {
      const names = owner.isClass ? lineageOf(owner).map(({ name }) => name) : [owner.name, ''];
      this.#ofScope.set(
        owner,
        this.#members.filter(({ scope }) => names.some((name) => scope.test(name))),
      );
    }
    const { name } = member;
    const matches = (entry: MemberEntry): boolean =>
      entry.member.test(name) &&
      (name !== 'new' || (entry.namesConstructors && entry.scope.test(owner.name))) &&
      !entry.except?.test(name) &&
      !(entry.rule.ifChanging && member.isConst) &&
      parameterList(member).includes(entry.parameters);
    const entries = this.#ofScope.get(owner)!.filter(matches);
    const known = [0, ...member.parameters.flatMap((parameter, i) => [parameter.name, i + 1])];
    for (const { unknown } of entries) for (const each of known) unknown.delete(each);
    return merged(entries);
  }
}
