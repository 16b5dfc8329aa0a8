/**
 * Makes `node:vm`'s modules.
 *
 * @module
 */
import vm from 'node:vm';

/** Node calls vm's modules experimental, which is no news that an application can act on. */
function quietly<T>(make: () => T): T {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return make();
  } finally {
    process.emitWarning = emitWarning;
  }
}

/** A module whose exports never change. */
export function synthesise(exports: object): vm.Module {
  return quietly(
    () =>
      new vm.SyntheticModule(Object.keys(exports), function () {
        for (const [name, value] of Object.entries(exports)) this.setExport(name, value);
      }),
  );
}

export function compileModule(
  source: string,
  options: vm.SourceTextModuleOptions & { identifier: string },
): vm.Module {
  try {
    return quietly(() => new vm.SourceTextModule(source, options));
  } catch (error) {
    throw placed(error, options.identifier, source);
  }
}

export function isModuleText(source: string): boolean {
  try {
    quietly(() => new vm.SourceTextModule(source));
    return true;
  } catch {
    return false;
  }
}

/** V8 gives no place with a module's syntax error, but does with a script's. */
function placed(error: unknown, name: string, source: string): unknown {
  if (!(error instanceof SyntaxError)) return error;
  const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
  const script = source
    .replace(
      /^\s*(import\s[^;'"]*?|export\s[^;'"=(]*?from\s*)(['"]).*?\2(\s*(with|assert)\s*\{[^}]*\})?/gm,
      blank,
    )
    .replace(/^\s*export(\s*\{[^}]*\}|(\s+default)?\s)|\bimport\.(?=meta)/gm, blank);
  let place = name;
  try {
    new vm.Script(`'use strict'; async () => {${script}\n}`, { filename: name });
  } catch (other) {
    if ((other as Error).message === error.message) [place] = (other as Error).stack!.split('\n');
  }
  return new SyntaxError(`${place}: ${error.message}`);
}
