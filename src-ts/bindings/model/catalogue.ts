import { existsSync, realpathSync } from 'node:fs';
import type { ClassRule } from '../../../adapter/api/binding-rules';
import {
  type CppEnum,
  type CppFunction,
  type CppScope,
  type Declarations,
  inherits,
  lineageOf,
} from '../headers/declarations';
import type { CppType } from '../headers/cpp-type';
import type { Symbols } from '../headers/symbols';
import type { RuleBook } from '../rules/rule-book';
import type { BoundModule } from '../settings';
import { convertedClasses } from './leaf-types';
import { type BoundClass, Unbindable } from './model';

/** Where a library keeps what is not for its users. */
const hiddenScope = /^(detail|details|internal|impl|std|\(unnamed\)|qtnode)$|Private$|^_/;
const hiddenQtScope =
  /^(Qt\w*|q\d+|q\w+|QTypeTraits|QNativeInterface|QTest|QAlgorithms\w*|QStringAlgorithms|QRandomGeneratorPrivate)$/;

export interface Entry {
  scope: CppScope;
  module: BoundModule;
  kind: BoundClass['kind'];
  scriptName: string;
  declaredName: string;
}

export const isCopyConstructor = (
  type: CppScope,
  { name, parameters: [first, second] }: CppFunction,
): boolean =>
  name === 'new' &&
  first?.type.name === type.name &&
  first.type.isConst &&
  first.type.reference === '&' &&
  (!second || second.defaultText !== undefined);

export function isPolymorphic(type: CppScope): boolean {
  return lineageOf(type).some(
    (each) => each.destructor?.isVirtual || each.functions.some(({ isVirtual }) => isVirtual),
  );
}

/** Decides which classes are bound, in which module and under which names. */
export class Catalogue {
  readonly entries = new Map<string, Entry>();
  /** Those of the module that is being made, which are not. */
  readonly leftOut = new Map<CppScope, string>();
  readonly opened = new Map<string, CppEnum>();
  readonly #owners = new Map<string, BoundModule | undefined>();

  constructor(
    readonly declarations: Declarations,
    readonly module: BoundModule,
    readonly uses: BoundModule[],
    readonly rules: RuleBook,
    readonly symbols: Symbols,
    /** The compiler's message for each piece of code that has failed to compile. */
    readonly failures: Map<string, string>,
  ) {
    for (const scope of declarations.scopes.values()) if (scope.isClass) this.#consider(scope);
    this.#chooseNames();
  }

  moduleOfFile(file: string): BoundModule | undefined {
    if (!this.#owners.has(file)) {
      const qt = /[\\/]Qt(\w+)(?:\.framework[\\/].*)?[\\/][^\\/]+$/.exec(file)?.[1];
      const isListed = (header: string): boolean =>
        existsSync(file) && realpathSync.native(header) === realpathSync.native(file);
      const modules = [...this.uses, this.module];
      this.#owners.set(
        file,
        modules.find((each) => (each.qt ? each.qt === qt : each.headers!.some(isListed))),
      );
    }
    return this.#owners.get(file);
  }

  isHidden(scope: CppScope | undefined, module: BoundModule): boolean {
    if (!scope?.name) return false;
    const isInternal =
      hiddenScope.test(scope.shortName) ||
      (!!module.qt && !scope.isClass && hiddenQtScope.test(scope.shortName));
    // One inside a function has no parent.
    return (
      isInternal ||
      !scope.parent ||
      !/^\w+$/.test(scope.shortName) ||
      scope.access !== 'public' ||
      this.isHidden(scope.parent, module)
    );
  }

  /** A container declares a copy constructor whatever its items are, and so does a class that has one. */
  isCopyable(type: CppScope, enclosing: CppScope[] = []): boolean {
    const copy = type.functions.find((each) => isCopyConstructor(type, each));
    if (copy?.access !== 'public' || this.failures.has(`${type.name} Copy`)) return false;
    const forbidsCopy = ({ name, args, pointers, reference }: CppType): boolean => {
      if (pointers > 0 || reference || /shared_ptr|weak_ptr|function|Pointer/.test(name))
        return false;
      const part = this.declarations.scopes.get(name);
      if (args.length > 0 || !part) return name === 'std::unique_ptr' || args.some(forbidsCopy);
      return (
        part.functions.length > 0 &&
        ![type, ...enclosing].includes(part) &&
        !this.isCopyable(part, [type, ...enclosing])
      );
    };
    const fields = lineageOf(type).flatMap(({ variables }) =>
      variables.filter(({ isStatic }) => !isStatic),
    );
    return !copy.isImplicit || !fields.some((field) => forbidsCopy(field.type));
  }

  /** Throws if the code has failed to compile. */
  requireCompiles(key: string): void {
    if (this.failures.has(key)) throw new Unbindable(`C++ refuses it: ${this.failures.get(key)}`);
  }

  #whyLeftOut(scope: CppScope, module: BoundModule): string | undefined {
    if (Object.hasOwn(convertedClasses, scope.name))
      return `it is ${convertedClasses[scope.name]} in TypeScript`;
    const { omit } = this.rules.ownRule(scope);
    if (omit) return omit === true ? 'the rules omit its class' : omit;
    const outer = scope.parent?.isClass && this.#whyLeftOut(scope.parent, module);
    if (outer) return outer;
    if (module !== this.module) return undefined;
    return this.symbols.hasTypeInfo(scope) ? undefined : 'the library does not export its class';
  }

  #consider(scope: CppScope): void {
    const module = this.moduleOfFile(scope.file);
    if (!module || this.isHidden(scope, module)) return;
    const reason = this.#whyLeftOut(scope, module);
    if (reason) return void (module === this.module && this.leftOut.set(scope, reason));
    const isValue =
      (this.rules.inherited(scope, 'isValue') ?? !isPolymorphic(scope)) && this.isCopyable(scope);
    const kind = inherits(scope, 'QObject') ? 'qobject' : isValue ? 'value' : 'object';
    const scriptName = this.rules.ownRule(scope).rename ?? scope.shortName;
    this.entries.set(scope.name, { scope, module, kind, scriptName, declaredName: scriptName });
  }

  /** A class inside another is that one's member. One in a namespace has that in its name if it clashes. */
  #chooseNames(): void {
    const outermost = [...this.entries.values()].filter(({ scope }) => !scope.parent?.isClass);
    const counts = new Map<string, number>();
    const keyOf = ({ module, scriptName }: Entry): string => `${module.name} ${scriptName}`;
    for (const entry of outermost) counts.set(keyOf(entry), (counts.get(keyOf(entry)) ?? 0) + 1);
    for (const entry of outermost)
      if (counts.get(keyOf(entry))! > 1)
        entry.declaredName = entry.scope.name.replaceAll('::', '_');
    const nameOf = (entry: Entry): string =>
      entry.scope.parent?.isClass
        ? `${nameOf(this.entries.get(entry.scope.parent.name)!)}.${entry.scriptName}`
        : entry.declaredName;
    for (const entry of this.entries.values())
      if (entry.scope.parent?.isClass) entry.declaredName = nameOf(entry);
  }

  /** As the declarations of the module that is being made can name it. */
  typeScriptName({ module, declaredName }: Entry): string {
    return `$${module.name}.${declaredName}`;
  }

  applicationOf(scope: CppScope): ClassRule['application'] {
    const byRule = this.rules.inherited(scope, 'application');
    if (byRule) return byRule;
    const files = lineageOf(scope)
      .map(({ file }) => file)
      .join();
    if (/[\\/]Qt\w*Widgets\b/.test(files)) return 'QApplication';
    return /[\\/]Qt(Gui|Quick|PrintSupport|Svg)\b/.test(files) ? 'QGuiApplication' : 'none';
  }
}
