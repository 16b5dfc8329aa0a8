import { compileFunction } from 'node:vm';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import type { BindingRules } from '../../../adapter/api/binding-rules';
import { HeaderError } from '../headers/castxml';
import type { BoundModule } from '../settings';
import { coreRules } from './core';
import { guiRules } from './gui';
import { networkRules } from './network';
import { sqlRules } from './sql';
import { widgetsRules } from './widgets';

const qtRules: Record<string, BindingRules[] | undefined> = {
  Core: coreRules,
  Gui: guiRules,
  Network: networkRules,
  Sql: sqlRules,
  Widgets: widgetsRules,
};

const [text, flag, list, table] = ['string', 'boolean', 'array', 'object'];

/** The JavaScript types of each field, since nothing checks the file's own types. */
const fields: Record<string, Record<string, string[]>> = {
  classes: {
    omit: [text, flag],
    isValue: [flag],
    ...Object.fromEntries(
      ['rename', 'application', 'hasOwner', 'isBusy', 'weight', 'view'].map((name) => [
        name,
        [text],
      ]),
    ),
  },
  members: {
    omit: [text, flag],
    ...Object.fromEntries([
      ...['rename', 'application', 'fallback'].map((name) => [name, [text]]),
      ...['gives', 'clears', 'ifChanging', 'readOnly', 'explicit'].map((name) => [name, [flag]]),
      ...[
        'takes',
        'ownedBy',
        'keeps',
        'borrows',
        'releases',
        'deletes',
        'nullable',
        'notNull',
        'inOut',
        'except',
      ].map((name) => [name, [list]]),
      ...['requires', 'requiresOfEach'].map((name) => [name, [table]]),
    ]),
  },
  enums: { isOpen: [flag], refuses: [list] },
};

const typeOf = (value: unknown): string =>
  Array.isArray(value) ? list : value === null ? 'null' : typeof value;

function mistakeIn(rules: unknown): string | undefined {
  if (typeOf(rules) !== table) return 'its default export must be an object of rules';
  for (const [section, entries] of Object.entries(rules as Record<string, object>)) {
    if (!Object.hasOwn(fields, section) || typeOf(entries) !== table)
      return `'${section}' is none of the tables classes, members and enums`;
    for (const [key, rule] of Object.entries(entries) as [string, object][]) {
      if (typeOf(rule) !== table) return `the rule for '${key}' is no object`;
      for (const [name, value] of Object.entries(rule) as [string, unknown][]) {
        if (!Object.hasOwn(fields[section], name))
          return `'${key}' has '${name}', which is none of ${Object.keys(fields[section]).join(', ')}`;
        if (!fields[section][name].includes(typeOf(value)))
          return `'${name}' of '${key}' must be of the type ${fields[section][name].join(' or ')}`;
        if (name === 'rename' && !/^[A-Za-z_$][\w$]*$/.test(value as string))
          return `'${key}' is renamed to '${value as string}', which is no name`;
      }
    }
  }
  return undefined;
}

/** Adds the files that it reads to `inputs`. */
export function rulesOf({ qt, rules: file }: BoundModule, inputs: string[]): BindingRules[] {
  if (!file) return qtRules[qt ?? ''] ?? [];
  const module = { exports: {} as { default?: unknown } };
  inputs.push(file);
  try {
    const { outputFiles, metafile } = buildSync({
      ...{ entryPoints: [file], absWorkingDir: dirname(file), bundle: true, write: false },
      ...{ platform: 'node', packages: 'external', metafile: true, logLevel: 'silent' },
    } as const);
    inputs.push(...Object.keys(metafile!.inputs).map((name) => resolve(dirname(file), name)));
    compileFunction(outputFiles![0].text, ['module', 'require'], { filename: file })(
      module,
      createRequire(file),
    );
  } catch (error) {
    throw new HeaderError(`${file}: ${(error as Error).message}`);
  }
  const mistake = mistakeIn(module.exports.default);
  if (mistake) throw new HeaderError(`${file}: ${mistake}`);
  return [module.exports.default as BindingRules];
}
