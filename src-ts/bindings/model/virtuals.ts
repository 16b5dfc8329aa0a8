import { type CppFunction, type CppScope, lineageOf } from '../headers/declarations';
import type { Catalogue } from './catalogue';
import { reasonOf, signatureOf, virtualIdOf } from './functions';
import { type BoundClass, orReason, type Override, Unbindable } from './model';
import { callbackOf, operatorNames } from './signatures';

interface Virtual {
  declared: CppFunction;
  owner: CppScope;
  isReachable: boolean;
}

/** What Q_OBJECT declares. */
export const mocMember = /^(qt_\w+|metaObject|tr|trUtf8|staticMetaObject|d_func|q_func|d_ptr)$/;

/** The final overriders, by signature. */
function virtualsOf(type: CppScope): Map<string, Virtual> {
  const virtuals = new Map<string, Virtual>();
  for (const base of type.bases)
    for (const [signature, own] of virtualsOf(base.type))
      if (!virtuals.has(signature) || virtuals.get(signature)!.declared.isPure)
        virtuals.set(signature, {
          ...own,
          isReachable: own.isReachable && base.access !== 'private',
        });
  for (const declared of type.functions)
    if (declared.isVirtual && !mocMember.test(declared.name))
      virtuals.set(signatureOf(declared), {
        declared,
        owner: type,
        isReachable: declared.access !== 'private',
      });
  return virtuals;
}

function overrideOf(
  catalogue: Catalogue,
  type: CppScope,
  { declared, owner, isReachable }: Virtual,
): Override {
  const signature = signatureOf(declared);
  const key = `${type.name} overrides ${signature}`;
  catalogue.requireCompiles(key);
  const rule = catalogue.rules.memberRule(type, declared);
  if (rule.omit) throw reasonOf(rule.omit);
  if (!declared.isPure && !isReachable) throw new Unbindable(`it is private in ${owner.name}`);
  if (!declared.isPure && !catalogue.entries.has(owner.name))
    throw new Unbindable(`${owner.name} is not bound`);
  const isProperty =
    declared.parameters.length === 0 &&
    lineageOf(type).some(({ properties }) => properties.some(({ name }) => name === declared.name));
  return {
    key,
    callback: callbackOf(
      { catalogue, owner: type, declared, rule },
      signature,
      virtualIdOf(declared),
      isProperty,
    ),
    cppName: declared.name,
    qualifiers: `${declared.isConst ? ' const' : ''}${declared.isNoexcept || catalogue.failures.has(`${key} throwing`) ? ' noexcept' : ''}`,
    base: declared.isPure ? undefined : owner.name,
    fallback: rule.fallback,
  };
}

/** What a script's class may override, and whether it can extend this one at all. */
export function bindVirtuals(
  catalogue: Catalogue,
  type: CppScope,
  isValue: boolean,
): Pick<BoundClass, 'overrides' | 'pure' | 'sealed' | 'whyNotMade'> {
  const hasVirtualDestructor = lineageOf(type).some(({ destructor }) => destructor?.isVirtual);
  const hasVirtuals = virtualsOf(type).size > 0;
  const whyNoShell = isValue
    ? 'its objects are copied'
    : (catalogue.failures.get(`${type.name} shell`) ??
      (type.destructor?.access === 'private' ? 'its destructor is private' : undefined));
  const overrides: Override[] = [];
  const pure = new Set<string>();
  const sealed: Record<string, string> = {};
  let whyNotMade: string | undefined;
  for (const own of virtualsOf(type).values()) {
    const override = whyNoShell
      ? new Unbindable(whyNoShell)
      : orReason(() => overrideOf(catalogue, type, own));
    const name = operatorNames[own.declared.name] ?? own.declared.name;
    if (override instanceof Unbindable) {
      sealed[name] = override.reason;
      if (own.declared.isPure)
        whyNotMade ??= `it is abstract, and ${name} cannot be overridden: ${override.reason}`;
    } else {
      overrides.push(override);
      if (own.declared.isPure) pure.add(override.callback.name);
    }
  }
  for (const { callback } of overrides) delete sealed[callback.name];
  const hasShell = (hasVirtualDestructor || hasVirtuals) && !whyNoShell && !whyNotMade;
  return { overrides: hasShell ? overrides : undefined, pure: [...pure], sealed, whyNotMade };
}
