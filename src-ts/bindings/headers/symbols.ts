import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { CppFunction, CppScope, CppVariable } from './declarations';

/** Tells what a program could link to. Qt's headers declare more than its libraries export. */
export class Symbols {
  /** Undefined if they cannot be listed. Everything is then taken to be there. */
  readonly #exported: Set<string> | undefined;
  readonly #special = new Set<string>();
  readonly #headers = new Map<string, string>();
  /** Set while the classes of another library are looked at. */
  isTrusting = false;

  constructor(library: string | undefined) {
    const listing =
      library &&
      spawnSync('nm', ['-D', '--defined-only', library], { encoding: 'utf8', maxBuffer: 1 << 28 });
    const names = listing && listing.status === 0 ? listing.stdout.match(/\b_Z\w+/g) : null;
    this.#exported = names ? new Set(names) : undefined;
    for (const name of names ?? []) {
      const special = /^(_ZN\w+?[CD])[012]E/.exec(name);
      if (special) this.#special.add(special[1]);
    }
  }

  #textOf(file: string): string {
    if (!this.#headers.has(file)) this.#headers.set(file, readFileSync(file, 'utf8'));
    return this.#headers.get(file)!;
  }

  /** castxml does not call a function inline whose definition follows its class. */
  #isDefinedLater(scope: CppScope, name: string, file: string): boolean {
    return this.#textOf(file).includes(`${scope.shortName}::${name}(`);
  }

  /** Whether the class may have an `operator==` that is no member. */
  mentionsEquality({ shortName, file }: CppScope): boolean {
    return new RegExp(`(operator\\s*==|comparesEqual)\\s*\\([^)]*\\b${shortName}\\b`).test(
      this.#textOf(file),
    );
  }

  #prefixOf({ name }: CppScope): string {
    return name
      .split('::')
      .map((part) => part.length + part)
      .join('');
  }

  hasFunction(scope: CppScope, declared: CppFunction): boolean {
    const { name, file, symbol } = declared;
    if (!this.#exported || this.isTrusting || declared.isInline || declared.isImplicit) return true;
    const isDestructor = declared === scope.destructor;
    if (name !== 'new' && !isDestructor)
      return (
        declared.isVirtual ||
        !symbol?.startsWith('_Z') ||
        this.#exported.has(symbol) ||
        this.#isDefinedLater(scope, name, file)
      );
    return (
      this.#special.has(`_ZN${this.#prefixOf(scope)}${isDestructor ? 'D' : 'C'}`) ||
      this.#isDefinedLater(scope, `${isDestructor ? '~' : ''}${scope.shortName}`, file)
    );
  }

  hasVariable({ isStatic, isInline, symbol }: CppVariable): boolean {
    return (
      !this.#exported || this.isTrusting || !isStatic || isInline || this.#exported.has(symbol!)
    );
  }

  /** Whether `dynamic_cast` and derived classes can be linked. */
  hasTypeInfo(scope: CppScope): boolean {
    const virtuals = [...scope.functions, scope.destructor].filter(
      (each) => each?.isVirtual && !each.isPure,
    );
    if (!this.#exported || this.isTrusting || virtuals.every((each) => each!.isInline)) return true;
    const prefix = this.#prefixOf(scope);
    return this.#exported.has(`_ZTI${prefix}`) || this.#exported.has(`_ZTIN${prefix}E`);
  }
}
