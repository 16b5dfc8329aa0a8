import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../../../src-ts/setup/package-root';

function classSource(n: number): string {
  // Classes refer to each other as a tree, which is as shallow as real projects are.
  const owner = n >> 1;
  return `import { signal, type Int } from 'qtnode';
${n > 0 ? `import type { Service${owner} } from './service${owner}';` : ''}

export interface Entry${n} {
  id: Int;
  title: string;
  due?: Date;
}

/** Service number ${n}. */
export class Service${n} {
  name = 'service ${n}';
  count: Int = 0;
  entries: Entry${n}[] = [];
  owner: Service${owner} | null = null;
  #rate = 1.5;
  readonly added = signal<[entry: Entry${n}]>();

  get total(): number {
    return this.count * this.#rate;
  }

  add(title: string, due?: Date): Entry${n} {
    const entry = { id: this.count++, title, due };
    this.entries.push(entry);
    this.added.emit(entry);
    return entry;
  }

  async find(text: string): Promise<Entry${n}[]> {
    return this.entries.filter((entry) => entry.title.includes(text));
  }
}
`;
}

/** Includes what the generator would impose anyway, so that tsc works with the same options. */
export const compilerOptions = {
  strict: true,
  target: 'ES2022',
  lib: ['ES2023'],
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [join(packageRoot, 'node_modules', '@types')],
  paths: { qtnode: [join(packageRoot, 'adapter', 'qtnode.ts')] },
};

/** Writes a project whose `index.ts` exports the classes `Service0` and up, a file for each. */
export function writeClassProject(folder: string, classes: number): void {
  mkdirSync(folder, { recursive: true });
  let index = '';
  for (let n = 0; n < classes; n++) {
    writeFileSync(join(folder, `service${n}.ts`), classSource(n));
    index += `export { Service${n} } from './service${n}';\n`;
  }
  writeFileSync(join(folder, 'index.ts'), index);
  const config = { compilerOptions, files: ['index.ts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
}
