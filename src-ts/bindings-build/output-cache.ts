/**
 * Keeps what has been generated for a module of Qt, for other projects and build folders.
 *
 * @module
 */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { readCache, writeCache } from '../../bin/cache-file.cjs';
import type { BindingSettings } from '../bindings/settings';
import { fileStamp } from '../model/file-stamp';
import type { Problem } from '../model/problem';
import { packageRoot } from '../setup/package-root';

/** One run of the generator. */
export interface Output {
  /** The texts, by their files' names. */
  files: Record<string, string>;
  problems: Problem[];
  inputs: string[];
}

interface Entry extends Output {
  /** Of the inputs. */
  digest: string;
}

/** Each module of each Qt has a file of a few megabytes. */
const section = { name: 'bindings', filesKept: 48 };

const isOurs = (path: string): boolean => path.startsWith(packageRoot + sep);
/** Each project has a copy of qtnode, in a folder of its own. */
const nameOf = (path: string): string => (isOurs(path) ? relative(packageRoot, path) : path);

function digestOf(paths: string[]): string {
  const hash = createHash('sha256');
  for (const path of paths) {
    const stamp = fileStamp(path);
    hash.update(`${nameOf(path)}\0`).update(stamp && isOurs(path) ? readFileSync(path) : stamp);
  }
  return hash.digest('hex');
}

/** The generator's folder, and what has been loaded from the others. Call it with the generator loaded. */
export function generatorSources(): string[] {
  const folder = join(packageRoot, 'src-ts', 'bindings');
  const own = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());
  const loaded = Object.keys(require.cache).filter((path) => isOurs(path) && path.endsWith('.ts'));
  return [...new Set([...own, ...loaded])].sort();
}

/** What `generate` returns, or has returned for the same Qt, tools and settings. */
export function throughCache(settings: BindingSettings, generate: () => Output): Output {
  const tools = [settings.castxml, ...(settings.library ? [settings.library] : [])];
  const key = JSON.stringify([settings, digestOf([...tools, ...generatorSources()])]);
  const entry = readCache(section, key) as Entry | undefined;
  const inputs = entry?.inputs.map((name) => resolve(packageRoot, name)) ?? [];
  if (entry?.digest === digestOf(inputs)) return { ...entry, inputs };

  const started = Date.now();
  const output = generate();
  const hasFailed = output.problems.some(({ severity }) => severity === 'error');
  // The generator may have read an earlier text.
  const hasChanged = (path: string): boolean =>
    (statSync(path, { throwIfNoEntry: false })?.ctimeMs ?? 0) >= started;
  if (!hasFailed && !output.inputs.some(hasChanged))
    writeCache(section, key, (): Entry => {
      return { ...output, inputs: output.inputs.map(nameOf), digest: digestOf(output.inputs) };
    });
  return output;
}
