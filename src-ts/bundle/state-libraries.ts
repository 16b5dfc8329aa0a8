/**
 * Introduces a bundle's state libraries to its host, which then has them see what a getter reads.
 *
 * @module
 */
import { resolve } from 'node:path';
import type { Metafile } from 'esbuild';
import type { StateLibraryName } from '../../adapter/schema';
import { hostName } from './runtime-module';

const exportsNeeded: Record<StateLibraryName, string[]> = {
  mobx: ['Reaction', 'isObservable', 'runInAction'],
  preact: ['effect', 'Signal'],
  vue: ['effect', 'stop', 'isProxy', 'isRef'],
};

const packages = new Map<string | undefined, StateLibraryName>([
  ['mobx', 'mobx'],
  ['@preact/signals-core', 'preact'],
  ['@preact/signals', 'preact'],
  ['@preact/signals-react', 'preact'],
  ['@vue/reactivity', 'vue'],
  ['vue', 'vue'],
]);

/** The code that does so, which is empty if the bundle has none. Each copy of one counts. */
export function introduceStateLibraries({ inputs }: Metafile, folder: string): string {
  const found = new Map<string, StateLibraryName>();
  for (const { path, original, external } of Object.values(inputs).flatMap((i) => i.imports)) {
    const library = packages.get(original);
    if (!library || external) continue;
    // A package that is left out has a stub, whose name begins with a namespace.
    found.set(/^[\w-]{2,}:/.test(path) ? original! : resolve(folder, path), library);
  }
  const lines = [...found].sort().map(([path, library], i) => {
    const members = exportsNeeded[library].map((name) => `${name}: library${i}.${name}`);
    return `import * as library${i} from ${JSON.stringify(path)};
      ${hostName}.library('${library}', { ${members.join(', ')} });\n`;
  });
  return lines.join('');
}
