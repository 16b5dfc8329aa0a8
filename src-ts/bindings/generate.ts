import { existsSync, mkdirSync, realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { writeIfChanged } from '../commands/output';
import type { Problem } from '../model/problem';
import { emitDeclarations } from './emit/declarations';
import { emitSources } from './emit/sources';
import { describeSource, errorsIn, HeaderError } from './headers/castxml';
import { readDeclarations } from './headers/read';
import { Symbols } from './headers/symbols';
import { Catalogue } from './model/catalogue';
import type { BindingModel } from './model/model';
import { buildModel } from './model/module';
import { rulesOf } from './rules/load';
import { RuleBook } from './rules/rule-book';
import type { BindingReport, BindingSettings, BoundModule } from './settings';

/** Leaving out one thing may break another, as when a class stays abstract. */
const maxTrials = 10;

function includesOf({ qt, name, headers }: BoundModule): string[] {
  if (!qt) return headers!.map((header) => `#include "${header.replaceAll('\\', '/')}"`);
  const own = `qtnode/detail/bindings/qt/${name}.h`;
  return [
    `#include <Qt${qt}/Qt${qt}>`,
    ...(existsSync(resolve(__dirname, '../../include', own)) ? [`#include <${own}>`] : []),
  ];
}

/**
 * A header does not tell all that decides whether a call compiles. So Clang tries the code, and what
 * it refuses is left out and reported. That is why a new Qt needs no new rules to build.
 */
function compilableModel(
  settings: BindingSettings,
  out: string,
  build: (failures: Map<string, string>) => { model: BindingModel; report: BindingReport },
): { model: BindingModel; report: BindingReport; failures: Map<string, string> } {
  const failures = new Map<string, string>();
  for (let trial = 0; ; trial++) {
    const built = build(failures);
    const [lines] = emitSources(built.model, 1);
    const errors = errorsIn(
      settings,
      out,
      lines.map(({ text }) => text),
    );
    if (errors.length === 0) return { ...built, failures };
    const found = new Map<string, string>();
    for (const { message, rows } of errors) {
      const key = rows.map((row) => lines[row].key).find(Boolean);
      // castxml does not say which virtuals are noexcept.
      const isLax = /exception specification/.test(message) && !failures.has(`${key} throwing`);
      const blamed = isLax ? `${key} throwing` : key;
      const isInRule = rows.some((row) => lines[row].text.includes('bound::refuse('));
      if (key && !failures.has(blamed!) && !found.has(blamed!))
        found.set(blamed!, isInRule ? `${message}, in a rule` : message);
    }
    // A class that cannot be derived from or copied breaks much that will compile once that is known.
    const causes = [...found].filter(([key]) => / (shell|access|Copy)$| overrides /.test(key));
    for (const [key, message] of causes.length > 0 ? causes : found) failures.set(key, message);
    if (found.size > 0 && trial < maxTrials) continue;
    const [{ message, rows }] = errors;
    const place = rows.length > 0 ? `\n${lines[rows[0]].text.slice(0, 400)}` : '';
    throw new HeaderError(
      `the bindings of qtnode/${settings.module.name} do not compile: ${message}${place}`,
    );
  }
}

function generate(settings: BindingSettings, out: string, inputs: string[]): Problem[] {
  const { module, uses } = settings;
  const rules = new RuleBook();
  let idleRules = (): string[] => [];
  for (const each of [...uses, module])
    for (const table of rulesOf(each, inputs)) {
      const listIdle = rules.add(table, !!each.qt);
      if (each === module && !module.qt) idleRules = listIdle;
    }
  const includes = ['#include <QtCore/QObject>', ...[...uses, module].flatMap(includesOf)];
  const declarations = readDeclarations(describeSource(settings, out, includes));
  inputs.push(
    ...declarations.files
      .filter((file) => existsSync(file))
      .map((file) => realpathSync.native(file)),
  );
  const symbols = new Symbols(settings.library);

  const { model, report, failures } = compilableModel(settings, out, (failed) =>
    buildModel(new Catalogue(declarations, module, uses, rules, symbols, failed), includes),
  );
  const mistakes = idleRules();
  for (const [key, message] of failures)
    if (/ (HasOwner|IsBusy|Watch|EndOfCall|Weight|DynamicClass)$/.test(key))
      mistakes.push(`the rule ${key} does not compile: ${message}`);
  if (mistakes.length > 0)
    return mistakes.map((message) => ({
      severity: 'error',
      message: `${module.rules ?? module.name}: ${message}`,
    }));

  emitSources(model, settings.parts).forEach((lines, index) =>
    writeIfChanged(
      join(out, `part${index + 1}.cpp`),
      `${lines.map(({ text }) => text).join('\n')}\n`,
    ),
  );
  writeIfChanged(join(out, 'declarations.d.ts'), emitDeclarations(model));
  writeIfChanged(join(out, 'report.json'), `${JSON.stringify(report, undefined, 1)}\n`);
  const notes = module.qt ? [] : report.unbound.slice(0, 20);
  return notes.map(({ member, reason }) => ({
    severity: 'note',
    message: `${member} is not bound: ${reason}`,
  }));
}

/** Writes one module's C++, its declarations and its report into `out`. `inputs` is all that it has read. */
export function generateBindings(
  settings: BindingSettings,
  out: string,
): { problems: Problem[]; inputs: string[] } {
  const inputs = [...(settings.module.headers ?? [])];
  mkdirSync(out, { recursive: true });
  try {
    return { problems: generate(settings, out, inputs), inputs };
  } catch (error) {
    if (!(error instanceof HeaderError)) throw error;
    return { problems: [{ severity: 'error', message: error.message }], inputs };
  }
}
