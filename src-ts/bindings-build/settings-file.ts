import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { BindingSettings, BoundModule } from '../bindings/settings';
import { parseSettingsLines } from '../model/settings-lines';

type Lists = ReturnType<typeof parseSettingsLines>;

function moduleNamed(name: string, list: Lists): BoundModule {
  const qt = list(`${name}.qt`).at(0);
  if (qt) return { name, qt };
  return { name, headers: list(`${name}.headers`), rules: list(`${name}.rules`).at(0) };
}

/** The standard that the compiler is given, under a name that older releases of castxml know too. */
function standardFlag(list: Lists): string {
  const asked = [...list('features'), ...list('options')].flatMap(
    (word) => /^(?:cxx_std_|[-/]std[=:](?:c|gnu)\+\+)(\d\d)$/.exec(word)?.[1] ?? [],
  );
  const years = [list('standard').at(0), ...asked].map(Number).filter((year) => year < 98);
  const year = Math.max(17, ...years);
  return `-std=c++${year > 20 ? '2b' : year}`;
}

/** Those of the compiler's options that change what a header declares. */
function preprocessorFlags(options: string[]): string[] {
  const words = options.flatMap((option) =>
    option.startsWith('SHELL:') ? option.slice('SHELL:'.length).split(/\s+/) : [option],
  );
  return words.flatMap((word, i) => {
    const [, kind, value] = /^-(D|U|I|isystem)(.*)$/s.exec(word) ?? [];
    return kind ? `-${kind === 'isystem' ? 'I' : kind}${value || words[i + 1]}` : [];
  });
}

/** Reads what `qtnode_add_bindings` has written for one module. */
export function readBindingSettings(path: string): BindingSettings {
  const list = parseSettingsLines(readFileSync(path, 'utf8'));
  const module = moduleNamed(list('name')[0], list);
  // Qt's headers include none of qtnode's, whose folders would tie the result to one project.
  const ours = list('ownIncludes').map((folder) => resolve(folder));
  const includes = list('includes').filter((folder) => !ours.includes(resolve(folder)));
  return {
    module,
    uses: list('uses').map((name) => moduleNamed(name, list)),
    library: list('library').at(0),
    castxml: list('castxml')[0],
    flags: [
      standardFlag(list),
      ...list('system'),
      ...new Set(includes.map((folder) => `-I${folder}`)),
      ...new Set(list('definitions').map((definition) => `-D${definition}`)),
      ...preprocessorFlags(list('options')),
    ],
    parts: Number(list('parts')[0]),
  };
}
