import { join } from 'node:path';
import { declarationsOf } from '../bindings-build/bound-modules';
import { writeIfChanged, writeStamp } from '../commands/output';
import type { Problem } from '../model/problem';
import { BoundBases } from './bound-bases';
import { emitDeclarations, type Exposure } from './declarations';
import { readForm } from './forms';
import { cppFilesAmong, readQtClasses, runMoc } from './meta-classes';
import { readSettings } from './settings';
import { TypeMapper } from './type-mapper';

/** Writes the declarations that `qtnode_add_host_types` or `qtnode generate` has asked for. */
export function generateHostTypes(settingsFile: string, out: string): Problem[] {
  const settings = readSettings(settingsFile);
  const files = cppFilesAmong(settings.sources);
  const own = runMoc(settings.moc, settings.mocOptions, files, out);
  const types = new TypeMapper([...readQtClasses(settings.metatypes), ...own]);

  const problems: Problem[] = [];
  const exposures = (['objects', 'classes'] as const).flatMap((list) =>
    settings[list].flatMap((item): Exposure[] => {
      const className = item.slice(item.indexOf('=') + 1);
      const name = item.includes('=') ? item.split('=')[0] : className.replace(/.*::/, '');
      const type = types.find(className);
      if (type?.object) return [{ name, type, isClass: list === 'classes' }];
      const message = `host types: neither Qt nor the target's sources have a Q_OBJECT class named ${className}`;
      problems.push({ severity: 'error', message });
      return [];
    }),
  );
  if (problems.length > 0) return problems;

  const forms = settings.forms.map((path) => readForm(settings.uic, path));
  const bound = settings.bindings ? declarationsOf(settings.bindings) : [];
  writeIfChanged(settings.output, emitDeclarations(types, exposures, forms, new BoundBases(bound)));
  const inputs = [settingsFile, settings.bindings ?? [], bound, files, settings.forms];
  writeStamp(join(out, 'stamp'), inputs.flat());
  return [];
}
