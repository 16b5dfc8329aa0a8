import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { generateBindings } from '../bindings/generate';
import type { BindingSettings } from '../bindings/settings';
import { writeIfChanged, writeStamp } from '../commands/output';
import type { Problem } from '../model/problem';
import { generatorSources, type Output, throughCache } from './output-cache';
import { readBindingSettings } from './settings-file';

/** In a folder of its own, so that a file that has not changed is not compiled again. */
function generateIn(scratch: string, settings: BindingSettings): Output {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  try {
    const result = generateBindings(settings, scratch);
    const inputs = result.inputs.map((path) => resolve(path));
    const output: Output = {
      files: {},
      problems: result.problems,
      inputs: inputs.filter((path) => !path.startsWith(scratch)),
    };
    if (result.problems.some(({ severity }) => severity === 'error')) return output;
    const parts = Array.from({ length: settings.parts }, (_, i) => `part${i + 1}.cpp`);
    for (const name of [...parts, 'declarations.d.ts', 'report.json'])
      output.files[name] = readFileSync(join(scratch, name), 'utf8');
    return output;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Writes the module of bindings that `qtnode_add_bindings` has described. */
export function runBindingsStep(settingsFile: string, out: string): Problem[] {
  const settings = readBindingSettings(settingsFile);
  const generate = (): Output => generateIn(resolve(out, 'scratch'), settings);
  const { files, problems, inputs } = settings.module.qt
    ? throughCache(settings, generate)
    : generate();
  if (problems.some(({ severity }) => severity === 'error')) return problems;
  for (const [name, text] of Object.entries(files)) writeIfChanged(join(out, name), text);
  const read = [settingsFile, settings.castxml, ...inputs, ...generatorSources()];
  writeStamp(join(out, 'stamp'), read);
  return problems;
}
