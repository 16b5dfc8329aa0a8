import { readFileSync } from 'node:fs';
import type { MetaClass } from './meta-classes';

/** Finds the classes that `qtnode_add_bindings` has declared, and notes which modules that takes. */
export class BoundBases {
  /** The module of each class, by the class's name in TypeScript. */
  readonly #modules = new Map<string, string>();
  readonly #used = new Set<string>();

  /** Takes each module's declaration file. */
  constructor(files: string[]) {
    for (const text of files.map((file) => readFileSync(file, 'utf8'))) {
      const module = /^declare module ['"]qtnode\/(\w+)['"]/m.exec(text)![1];
      for (const [, name] of text.matchAll(/\breadonly ['"]is (\w+)['"]/g))
        if (!this.#modules.has(name) && new RegExp(`\\bclass ${name}\\b`).test(text))
          this.#modules.set(name, module);
    }
  }

  /** Bindings drop a class's namespace unless two names clash. */
  #nameOf({ qualifiedClassName, object }: MetaClass): string | undefined {
    const parts = qualifiedClassName.split('::');
    const names = object ? [parts.join('_'), parts.at(-1)!] : [];
    return names.find((name) => this.#modules.has(name));
  }

  has(type: MetaClass): boolean {
    return this.#nameOf(type) !== undefined;
  }

  /** How to name a bound class in a file that has `imports()`. */
  spell(type: MetaClass): string {
    const name = this.#nameOf(type)!;
    const module = this.#modules.get(name)!;
    this.#used.add(module);
    return `bound_${module}.${name}`;
  }

  imports(): string[] {
    return [...this.#used].map((name) => `import type * as bound_${name} from 'qtnode/${name}';`);
  }
}
