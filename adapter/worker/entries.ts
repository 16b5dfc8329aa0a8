/**
 * Runs each kind of entry as Node would have, had the Worker not started on the bootstrap.
 *
 * @module
 */
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { resolve } from 'node:path';
import vm from 'node:vm';
import { importFromBase } from '../runtime/base-module';
import { runBundle } from '../runtime/bundle';
import { importFor, importLinked, importText } from '../runtime/linker';
import { isTypeScript } from '../runtime/typescript';
import { isModuleText } from '../runtime/vm-modules';
import { hookImportFor } from './import-hook';
import { inertHost } from './inert-host';
import type { Entry } from './launch';
import { hasText, readText } from './shared-texts';

const evalName = '[worker eval]';
/** Node's exit code for a top-level `await` that nothing is left to settle. */
const unsettledExitCode = 13;

/** Node 18 crashes in an `import()` whose script has been collected. */
const scripts: vm.Script[] = [];

/** Ends the Worker as a main ES module does if it fails or never finishes. */
function supervise(loading: Promise<unknown>): void {
  let isIdle = false;
  const onIdle = (): void => void (isIdle = true);
  const onExit = (): void => void (isIdle && (process.exitCode ??= unsettledExitCode));
  process.on('beforeExit', onIdle).on('exit', onExit);
  loading
    .finally(() => process.off('beforeExit', onIdle).off('exit', onExit))
    .catch((error: unknown) =>
      // As a rejection, a value that is no Error would arrive wrapped in one.
      process.nextTick(() => {
        throw error;
      }),
    );
}

function leaveEvalMode(): void {
  for (const name of ['module', 'exports', 'require', '__dirname', '__filename'])
    Reflect.deleteProperty(globalThis, name);
  Reflect.deleteProperty(process, '_eval');
}

function runCode(code: string): void {
  const file = resolve(evalName);
  Object.defineProperty(process, '_eval', { value: code, configurable: true, enumerable: true });
  let script: vm.Script;
  try {
    script = new vm.Script(code, {
      filename: evalName,
      importModuleDynamically: (specifier, _, attributes) => importFor(file, specifier, attributes),
    });
  } catch (error) {
    if (!isModuleText(code)) throw error;
    leaveEvalMode();
    return supervise(importText(code, file));
  }
  scripts.push(script);
  script.runInThisContext();
}

function runFile(path: string): void {
  leaveEvalMode();
  process.argv[1] = path;
  if (hasText(path))
    return supervise(
      new Promise<void>((done, fail) =>
        runBundle(path, () => readText(path), inertHost(done, fail)),
      ),
    );
  if (isTypeScript(path) && existsSync(path)) return supervise(importLinked(path));
  let text = '';
  try {
    text = readFileSync(path, 'utf8');
  } catch {
    // Node may yet find the file by adding an extension, and otherwise has its own error.
  }
  hookImportFor(text, path);
  Module.runMain(path);
}

function runDataUrl(url: string): void {
  leaveEvalMode();
  process.argv.splice(1, 1);
  supervise(importFromBase(url));
}

export function runEntry(entry: Entry): void {
  if (entry.kind === 'file') runFile(entry.path);
  else if (entry.kind === 'eval') runCode(entry.code);
  else runDataUrl(entry.url);
}
