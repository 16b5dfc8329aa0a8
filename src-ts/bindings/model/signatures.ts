/**
 * How the parameters and the result of a function cross, and who owns what they point at.
 *
 * @module
 */
import type { MemberRule } from '../../../adapter/api/binding-rules';
import type { Keeping } from '../../../adapter/bindings/description';
import { bare, type CppType, functionName, spell } from '../headers/cpp-type';
import {
  type CppFunction,
  type CppParameter,
  type CppScope,
  inherits,
} from '../headers/declarations';
import type { Catalogue } from './catalogue';
import { crossing, cString, isView } from './leaf-types';
import { type BoundParameter, type Callback, type Crossing, Unbindable } from './model';
import { canCopy, pointerCrossing, sharedCrossing, spellIn, valueCrossing } from './value-types';

/** A function, with what is known about it. */
export interface Site {
  catalogue: Catalogue;
  owner: CppScope;
  declared: Pick<CppFunction, 'name' | 'parameters' | 'result' | 'isConst' | 'isStatic'>;
  rule: MemberRule;
}

const isShared = ({ name }: CppType): boolean => /^(std::shared_ptr|QSharedPointer)$/.test(name);

const reservedWords =
  /^(arguments|await|debugger|eval|extends|finally|function|import|in|instanceof|let|null|super|var|with|yield|interface|package|implements|this)$/;

export const parameterName = (name: string, index: number): string =>
  !name || reservedWords.test(name) ? `arg${index + 1}` : name;

const isInteger = (type: CppType): boolean =>
  /^(unsigned )?(int|long|long long)$/.test(type.name) && !type.pointers && !type.reference;

function lists(names: (string | number)[] | undefined, { declared }: Site, index: number): boolean {
  return !!names?.some((name) => name === index + 1 || name === declared.parameters[index]?.name);
}

/** Adds flags to a pointer, or to the pointers in a container. */
function flagged(own: Crossing, flags: string[]): Crossing {
  if (own.parts) return { ...own, parts: own.parts.map((part) => flagged(part, flags)) };
  return /^(Pointer|Reference|Object)$/.test(own.kind)
    ? { ...own, flags: [...own.flags, ...flags] }
    : own;
}

function nullable(own: Crossing): Crossing {
  const check = { ...own.check, isNullable: true } as Crossing['check'];
  return { ...own, check, flags: [...own.flags, 'Nullable'], given: `${own.given} | null` };
}

function keptAs(own: Crossing, keeping: Keeping): Crossing {
  return { ...own, keeping, check: { ...own.check, keeping } as Crossing['check'] };
}

/** By the habits of Qt's names. A user's method may keep whatever it is given. */
function keepingOf({ catalogue, declared }: Site, { name }: CppParameter): Keeping | undefined {
  if (declared.isConst || name === 'parent') return undefined;
  if (/^(remove|take|uninstall|unregister|detach)/.test(declared.name)) return 'drop';
  if (/^(set|begin$)/.test(declared.name) && declared.parameters.length === 1) return 'replace';
  const keeps = /^(new$|set|add|insert|append|prepend|install|register|attach|push|replace)/;
  return !catalogue.module.qt || keeps.test(declared.name) ? 'add' : undefined;
}

function withOwnership(site: Site, index: number, pointer: Crossing): Crossing {
  const { catalogue, owner, declared, rule } = site;
  const parameter = declared.parameters[index];
  if (lists(rule.keeps, site, index)) return keptAs(flagged(pointer, ['Held']), 'add');
  if (lists(rule.borrows, site, index)) return pointer;
  const taken = ['Taken', ...(rule.hidesOwner ? ['Hidden'] : [])];
  if (lists(rule.takes, site, index)) return keptAs(flagged(pointer, taken), 'add');
  if (lists(rule.ownedBy, site, index)) return flagged(pointer, ['Owner']);
  if (lists(rule.deletes, site, index)) return flagged(pointer, ['Deleted']);
  if (lists(rule.releases, site, index)) return keptAs(flagged(pointer, ['Given']), 'drop');
  const isValue = catalogue.entries.get(parameter.type.name)?.kind === 'value';
  const keeping =
    pointer.parts || (isValue && catalogue.module.qt) ? undefined : keepingOf(site, parameter);
  if (
    !keeping ||
    (pointer.kind === 'Reference' && declared.name !== 'new' && (isValue || catalogue.module.qt))
  )
    return pointer;
  if (keeping === 'drop') return keptAs(flagged(pointer, ['Dropped']), keeping);
  // A QObject, and an item, hear of the end of what they point at. A stream or a painter does not.
  const isDeaf =
    catalogue.entries.get(owner.name)?.kind !== 'qobject' &&
    !catalogue.rules.inherited(owner, 'hasOwner');
  const isNeeded = isDeaf && !!catalogue.module.qt && !declared.isStatic;
  const replaces = keeping === 'replace' || (isNeeded && declared.name === 'new');
  return keptAs(
    flagged(pointer, [isNeeded ? 'Needed' : 'Held', ...(replaces ? ['Replaces'] : [])]),
    keeping,
  );
}

function mayBeNull(site: Site, index: number): boolean {
  const { declared, rule } = site;
  const { name, defaultText } = declared.parameters[index];
  if (lists(rule.notNull, site, index)) return false;
  const isSetter = /^set[A-Z]/.test(declared.name) && declared.parameters.length === 1;
  return (
    lists(rule.nullable, site, index) ||
    /^(nullptr|0|__null|NULL|\{\})$/.test(defaultText ?? '') ||
    name === 'parent' ||
    isSetter
  );
}

function isArray({ declared, catalogue }: Site, index: number): boolean {
  const { name, type } = declared.parameters[index];
  const neighbours = [declared.parameters[index + 1], declared.parameters[index - 1]];
  const hasCount = neighbours.some(
    (other) =>
      other && isInteger(other.type) && /(count|size|len|length|^n|^num\w*)$/i.test(other.name),
  );
  const kind = catalogue.entries.get(type.name)?.kind;
  return (
    (hasCount && (kind ?? 'value') === 'value') ||
    (!kind && /(array|^values|^data|^buf(fer)?)$/i.test(name) && type.name !== 'char')
  );
}

function functionCrossing(site: Site, type: CppType): Crossing {
  const [result, ...types] = type.args[0].args;
  const parameters = types
    .filter(({ name, pointers }) => name !== 'void' || pointers)
    .map((each) => ({ name: '', type: each }));
  const declared = { name: '', parameters, result, isConst: true, isStatic: true };
  const callback = callbackOf({ ...site, declared, rule: {} }, type.spelling, 0);
  const list = callback.parameters
    .filter(({ isInput }) => isInput)
    .map(({ name, crossing: own }) => `${name}: ${own.returned}`);
  const given = `((${list.join(', ')}) => ${resultText(callback, 'given')})`;
  return crossing('Function', 'bound::ScriptFunction', { kind: 'function' }, given, { callback });
}

/** A pointer or a reference, through which a function may write. */
function outputOf(site: Site, index: number): Crossing | undefined {
  const { type } = site.declared.parameters[index];
  const depth = type.pointers + (type.reference === '&' ? 1 : 0);
  if (depth !== 1 || type.isConst || /^(un)?(signed )?char$|^void$/.test(type.name))
    return undefined;
  const entry = site.catalogue.entries.get(type.name);
  const scope = site.catalogue.declarations.scopes.get(type.name);
  if (entry || (scope && inherits(scope, 'QObject'))) return undefined;
  if (/^(new$|set[A-Z])/.test(site.declared.name))
    throw new Unbindable(`it would go on pointing at a ${type.name} that only lasts for the call`);
  const own = valueCrossing(site.catalogue, bare(type));
  if (own.toDeclared !== '$') throw new Unbindable(`${spell(type)} cannot cross`);
  const flags = [...own.flags, 'Out', ...(lists(site.rule.inOut, site, index) ? ['In'] : [])];
  return { ...own, flags, toDeclared: type.pointers ? '&$' : '$' };
}

function inputOf(site: Site, index: number): Crossing {
  const { catalogue } = site;
  const { type } = site.declared.parameters[index];
  if (type.name === 'char' && type.pointers === 1 && type.isConst && !type.reference)
    return cString;
  if (type.name === 'std::function' && !type.pointers && type.args[0].name === functionName) {
    const own = functionCrossing(site, type);
    return mayBeNull(site, index) ? nullable(own) : own;
  }
  if (type.name === 'std::unique_ptr' && !type.pointers && type.reference !== '&')
    return keptAs(
      {
        ...flagged(pointerCrossing(catalogue, type.args[0]), ['Taken']),
        toDeclared: `${type.spelling}($)`,
      },
      'add',
    );
  if (isShared(type) && !type.pointers && (type.isConst || type.reference !== '&')) {
    const own = keptAs(sharedCrossing(catalogue, type), 'drop');
    return mayBeNull(site, index) ? nullable(own) : own;
  }
  if (type.pointers === 1 && !type.reference) {
    const own = withOwnership(site, index, pointerCrossing(catalogue, type));
    return mayBeNull(site, index) ? nullable(own) : own;
  }
  if (type.reference === '&' && !type.isConst && !type.pointers)
    return withOwnership(site, index, pointerCrossing(catalogue, type, 'Reference'));
  const own = valueCrossing(catalogue, type);
  if (own.kind === 'Reference' && type.reference !== '&' && !canCopy(catalogue, type))
    throw new Unbindable(`${type.name} cannot be copied`);
  const moved =
    type.reference === '&&'
      ? { ...own, toDeclared: `${spellIn(catalogue, bare(type))}(${own.toDeclared})` }
      : own;
  return own.parts ? withOwnership(site, index, moved) : moved;
}

export function parameterOf(site: Site, index: number): BoundParameter {
  const { name, type, defaultText } = site.declared.parameters[index];
  if (type.pointers > 0 && isArray(site, index))
    throw new Unbindable(`${name || spell(type)} is a C array`);
  const output = outputOf(site, index);
  const isInput = !output || output.flags.includes('In');
  return {
    name: parameterName(name, index),
    crossing: output ?? inputOf(site, index),
    declared: spellIn(site.catalogue, type),
    isInput,
    isOutput: !!output,
    isOptional: !output && defaultText !== undefined,
  };
}

/** A function or a future that C++ returns. The core's codecs know what it may hold. */
function writtenCrossing(catalogue: Catalogue, type: CppType): Crossing {
  const [result, ...parameters] = type.name === 'QFuture' ? type.args : type.args[0].args;
  const textOf = (part: CppType): string =>
    part.name === 'void' ? 'void' : valueCrossing(catalogue, part).plain;
  const list = parameters.map((part, i) => `arg${i + 1}: ${textOf(part)}`).join(', ');
  const text =
    type.name === 'QFuture' ? `Promise<${textOf(result)}>` : `((${list}) => ${textOf(result)})`;
  return crossing('Written', 'bound::Written', { kind: 'any' }, text, {
    toStorage: 'bound::written($)',
  });
}

/** The result of a call that a script makes. */
export function resultOf({ catalogue, declared, rule }: Site): Crossing | undefined {
  const type = declared.result;
  if (type.name === 'void' && !type.pointers) return undefined;
  if (type.name === 'char' && type.pointers === 1 && type.isConst) return cString;
  const pointer = (
    pointee: CppType,
    flags: string[],
    toStorage: string,
    isNullable: boolean,
  ): Crossing => {
    const own = flagged(pointerCrossing(catalogue, pointee), flags);
    const plain = flags.includes('New')
      ? valueCrossing(catalogue, bare(pointee)).plain
      : own.returned;
    const orNull =
      isNullable && (!catalogue.module.qt || !/^(add|insert|create|new)/.test(declared.name))
        ? 'OrNull'
        : '';
    const wrap = (text: string): string => (orNull ? `${orNull}<${text}>` : text);
    return {
      ...own,
      storage: `const ${spellIn(catalogue, bare(pointee))} *`,
      toStorage,
      returned: wrap(own.returned),
      plain: wrap(plain),
    };
  };
  if (type.name === 'std::unique_ptr' && !type.reference && !type.pointers)
    return pointer(type.args[0], ['Given'], '($).release()', true);
  if (isShared(type) && !type.pointers) return sharedCrossing(catalogue, type);
  if (/^(std::function|QFuture)$/.test(type.name) && !type.pointers && !catalogue.module.qt)
    return writtenCrossing(catalogue, type);
  const kind = catalogue.entries.get(type.name)?.kind;
  const isCopied =
    kind === 'value' && !rule.gives && (type.isConst || (!!catalogue.module.qt && !type.pointers));
  const name = spellIn(catalogue, bare(type));
  if (type.pointers === 1 && isCopied)
    return pointer(type, ['New'], `bound::copyOf<${name}>($)`, true);
  if (type.pointers === 1) return pointer(type, rule.gives ? ['Given'] : [], '$', true);
  if (kind && !type.pointers)
    return !type.reference || isCopied
      ? pointer(type, ['New'], `new ${name}($)`, false)
      : pointer(type, [], 'std::addressof($)', false);
  return flagged(valueCrossing(catalogue, type), rule.gives ? ['Given'] : []);
}

/** The result that a script gives to C++. */
function answerOf(site: Site): Crossing | undefined {
  const { catalogue, declared, rule } = site;
  const type = declared.result;
  if (type.name === 'void' && !type.pointers) return undefined;
  if (type.reference) throw new Unbindable('it returns a reference');
  if (isShared(type)) return nullable(keptAs(sharedCrossing(catalogue, type), 'drop'));
  if (type.name === 'std::unique_ptr')
    return nullable({
      ...flagged(pointerCrossing(catalogue, type.args[0]), ['Taken']),
      toDeclared: `${type.spelling}($)`,
    });
  const own =
    type.pointers === 1 ? pointerCrossing(catalogue, type) : valueCrossing(catalogue, type);
  if (isView(own)) throw new Unbindable(`it returns ${spell(type)}, which nothing would keep`);
  if (type.pointers === 0) return own;
  const kept = keptAs(flagged(own, [rule.gives ? 'Taken' : 'Held']), 'add');
  return rule.notNull?.includes(0) ? kept : nullable(kept);
}

/** What C++ passes to a script. */
function handedOf(site: Site, index: number): BoundParameter {
  const parameter = parameterOf(
    { ...site, rule: { inOut: site.rule.inOut }, declared: { ...site.declared, isConst: true } },
    index,
  );
  const { type } = site.declared.parameters[index];
  const own = parameter.crossing;
  if (own.kind === 'Function' || type.name === 'std::unique_ptr')
    throw new Unbindable(`${spell(type)} cannot be passed to a script`);
  const scope = site.catalogue.declarations.scopes.get(type.name);
  const isLent = own.kind === 'Value' && site.catalogue.rules.inherited(scope!, 'isLent');
  const isGiven = lists(site.rule.takes, site, index);
  return {
    ...parameter,
    crossing: isLent ? { ...own, kind: 'Reference' } : flagged(own, isGiven ? ['Given'] : []),
  };
}

export function callbackOf(
  site: Site,
  signature: string,
  virtualId: number,
  isProperty = false,
): Callback {
  const { catalogue, declared, rule } = site;
  catalogue.requireCompiles(`callback ${signature}`);
  return {
    key: `callback ${signature}`,
    name: rule.rename ?? operatorNames[declared.name] ?? declared.name,
    isProperty,
    parameters: declared.parameters.map((_, index) => handedOf(site, index)),
    result: answerOf(site),
    declaredResult: spellIn(catalogue, declared.result),
    virtualId,
  };
}

/** The operators that scripts have methods for. */
export const operatorNames: Record<string, string | undefined> = Object.assign(
  Object.create(null),
  {
    'operator==': 'equals',
    'operator<': 'lessThan',
    'operator+=': 'add',
    'operator-=': 'subtract',
    'operator*=': 'multiply',
    'operator/=': 'divide',
    'operator+': 'plus',
    'operator-': 'minus',
    'operator*': 'times',
    'operator++': 'increment',
    'operator--': 'decrement',
  },
);

/** In TypeScript. The out-arguments follow the result, and several values are an array. */
export function resultText(
  { result, parameters }: Pick<Callback, 'result' | 'parameters'>,
  form: 'given' | 'returned' | 'plain',
): string {
  const outputs = parameters
    .filter(({ isOutput }) => isOutput)
    .map(({ name, crossing: own }) => [name, own[form]]);
  const all = [...(result ? [['result', result[form]]] : []), ...outputs];
  return all.length > 1
    ? `[${all.map((entry) => entry.join(': ')).join(', ')}]`
    : (all[0]?.[1] ?? 'void');
}
