import { plainType } from '../headers/cpp-type';
import { type CppFunction, type CppScope, lineageOf } from '../headers/declarations';
import type { BindingReport } from '../settings';
import { bindProperty, bindVariable, madeUp } from './accessors';
import { type Catalogue, isCopyConstructor } from './catalogue';
import { bindFunction, scriptSignatureOf, signatureOf, withValuesReturned } from './functions';
import {
  type BoundClass,
  type BoundFunction,
  type BoundSignal,
  orReason,
  Unbindable,
} from './model';
import { parameterName, resultOf } from './signatures';
import { mocMember } from './virtuals';

/** Where detail/bindings/qt has functions that stand in for a class's templates. */
const extrasNamespace = 'qtnode::detail::bound::extras';

/** Whether the report counts it. */
export const isPublicMethod = ({ name, access, isImplicit }: CppFunction): boolean =>
  access === 'public' &&
  !isImplicit &&
  name !== 'new' &&
  !/^operator\W|^operator(new|delete)/.test(name) &&
  !mocMember.test(name);

function signalOf(catalogue: Catalogue, owner: CppScope, declared: CppFunction): BoundSignal {
  const parameters =
    declared.name === 'destroyed'
      ? []
      : declared.parameters.filter(({ type }) => !type.name.endsWith('::QPrivateSignal'));
  return {
    name: declared.name,
    required: parameters.filter(({ defaultText }) => defaultText === undefined).length,
    parameters: parameters.map(({ name, type }, index) => {
      const own = orReason(() =>
        resultOf({
          catalogue,
          owner,
          rule: {},
          declared: { ...declared, name: 'new', result: type },
        }),
      );
      return [parameterName(name, index), own instanceof Unbindable ? 'unknown' : own!.plain];
    }),
  };
}

/** Of overloads that are alike to a script, the one that loses least comes first. */
function rank({ parameters, isSlot }: CppFunction): number {
  const costs = parameters.map(
    ({ type }) =>
      (type.reference === '&&' ? 4 : 0) +
      (/Latin1|^char$/.test(type.name) ? 2 : /View$|^std::/.test(type.name) ? 1 : 0),
  );
  const outputs = parameters.filter(
    ({ type }) =>
      /^(int|bool|double|float|QString)$/.test(type.name) &&
      (type.pointers || (type.reference && !type.isConst)),
  );
  return costs.reduce((sum, cost) => sum + cost, outputs.length * 8) - (isSlot ? 0.5 : 0);
}

function extrasOf(catalogue: Catalogue, owner: CppScope): [CppFunction, string][] {
  const extras = catalogue.declarations.scopes.get(
    `${extrasNamespace}::${owner.name.replaceAll('::', '_')}Extras`,
  );
  return (extras?.functions ?? [])
    .filter(({ isStatic }) => isStatic)
    .map((declared) => {
      const [first, ...rest] = declared.parameters;
      const call = `::${extras!.name}::${declared.name}`;
      if (first?.name !== 'self') return [declared, `${call}($)`];
      return [
        { ...declared, isStatic: false, isConst: first.type.isConst, parameters: rest },
        `${call}(self${rest.length > 0 ? ', $' : ''})`,
      ];
    });
}

/** Fills in the functions, properties and signals of a class or a namespace. */
export function bindMembers(
  catalogue: Catalogue,
  owner: CppScope,
  bound: BoundClass,
  report: BindingReport,
): void {
  const isOwn = ({ file }: { file: string }): boolean =>
    owner.isClass || catalogue.moduleOfFile(file) === catalogue.module;
  const properties = new Set(
    lineageOf(owner).flatMap((each) => each.properties.map(({ name }) => name)),
  );
  const signatures = new Set<string>();
  const add = (own: BoundFunction): void => {
    const isStatic = own.flags.includes('Static');
    const signature = `${isStatic}${scriptSignatureOf(own)}`;
    if (!signatures.has(signature))
      (own.isConstructor ? bound.constructors : isStatic ? bound.statics : bound.methods).push(own);
    signatures.add(signature);
  };
  const leaveOut = (member: string, reason: string): void =>
    void report.unbound.push({ member: `${owner.name}::${member}`, reason });

  const functions = owner.functions.filter(
    (each) => each.access !== 'private' && isOwn(each) && !mocMember.test(each.name),
  );
  for (const declared of functions.sort((a, b) => rank(a) - rank(b))) {
    const { name, parameters } = declared;
    if (
      name === 'new' &&
      (bound.whyNotMade || (declared.access === 'protected' && !bound.overrides))
    )
      continue;
    // The postfix forms, and what a class has only to be moved.
    if (/^operator(=|\+\+|--)$/.test(name) && parameters.length > 0) continue;
    if (
      name === 'new' &&
      parameters[0]?.type.name === owner.name &&
      (parameters[0].type.reference === '&&' || declared.access === 'protected')
    )
      continue;
    if (isCopyConstructor(owner, declared) && !catalogue.isCopyable(owner)) continue;
    let outcome: BoundFunction | Unbindable | undefined;
    if (declared.isSignal) {
      // Of overloads, a script gets the last.
      bound.signals = bound.signals.filter((other) => other.name !== name);
      bound.signals.push(
        signalOf(
          catalogue,
          owner,
          owner.functions.findLast((other) => other.isSignal && other.name === name)!,
        ),
      );
    } else if (properties.has(name) && !declared.isStatic) {
      if (parameters.some(({ defaultText }) => defaultText === undefined))
        outcome = new Unbindable('a property has its name');
    } else {
      outcome = orReason(() => bindFunction(catalogue, owner, declared));
    }
    if (outcome && !(outcome instanceof Unbindable)) add(outcome);
    if (isPublicMethod(declared) && owner.isClass) {
      report.methods++;
      if (!(outcome instanceof Unbindable)) report.bound++;
    }
    if (!(outcome instanceof Unbindable)) continue;
    if (name === 'new') bound.withheld.new ??= outcome.reason;
    else if (!/^operator/.test(name) && !declared.isSlot) bound.withheld[name] ??= outcome.reason;
    if (declared.access === 'public' && !declared.isImplicit && !/^operator/.test(name))
      leaveOut(signatureOf(declared).replace(/^new\(/, `${owner.shortName}(`), outcome.reason);
  }

  for (const own of [...bound.methods, ...bound.statics]) {
    const returning = withValuesReturned(catalogue, own);
    if (returning) add(returning);
  }

  const comparison = { ...plainType(owner.name), isConst: true, reference: '&' as const };
  const hasEquals = bound.methods.some(({ name }) => name === 'equals');
  const more = extrasOf(catalogue, owner);
  // Most classes have the operator as a friend, which castxml does not list.
  if (bound.kind === 'value' && !hasEquals && catalogue.symbols.mentionsEquality(owner))
    more.push([
      madeUp('equals', plainType('bool'), [comparison], { isConst: true }),
      '(std::as_const(self) == $)',
    ]);
  for (const [declared, call] of more) {
    const outcome = orReason(() => bindFunction(catalogue, owner, declared, call));
    if (!(outcome instanceof Unbindable)) add(outcome);
  }

  for (const property of owner.properties) {
    const outcome = orReason(() => bindProperty(catalogue, owner, property));
    if (outcome instanceof Unbindable) leaveOut(property.name, outcome.reason);
    else bound.properties.push(outcome);
  }
  for (const variable of owner.variables) {
    if (
      variable.access !== 'public' ||
      !isOwn(variable) ||
      mocMember.test(variable.name) ||
      properties.has(variable.name)
    )
      continue;
    const outcome = orReason(() => bindVariable(catalogue, owner, variable));
    if (outcome instanceof Unbindable) leaveOut(variable.name, outcome.reason);
    else (variable.isStatic ? bound.variables : bound.properties).push(outcome);
  }
  bound.enums = owner.enums.filter((each) => each.access !== 'private' && isOwn(each));

  if (bound.constructors.length === 0)
    bound.whyNotMade ??=
      bound.withheld.new ?? (owner.isClass ? 'it has no public constructor' : 'it is a namespace');
  delete bound.withheld.new;
  for (const { name } of [...bound.methods, ...bound.statics]) delete bound.withheld[name];
  if (bound.constructors.length === 0) bound.overrides = undefined;
}
