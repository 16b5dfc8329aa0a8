import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import * as assert from 'uvu/assert';
import type { Barrier } from '../../adapter/schema';
import { generateModule } from '../../src-ts/commands/module';
import { formatProblem } from '../../src-ts/model/problem';
import { scratchFolder } from '../setup/scratch-folder';

export type Files = Record<string, string | Buffer>;

export interface Generated {
  /** As printed, with paths relative to the project. */
  problems: string[];
  /** These are empty if the generator has not written them. */
  header: string;
  bundle: string;
  depfile: string;
}

/** Runs the generator on a project with no node_modules, in a folder with an awkward name. */
export async function generate(files: Files, external: string[] = []): Promise<Generated> {
  const folder = join(scratchFolder(), 'café #1');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const out = join(folder, 'out');
  const entry = join(folder, 'index.ts');
  const problems = await generateModule({ entry, namespace: 'demo', qml: true, external, out });
  const read = (name: string): string =>
    existsSync(join(out, name)) ? readFileSync(join(out, name), 'utf8') : '';
  return {
    problems: problems.map((problem) => formatProblem(problem).replaceAll(`${folder}/`, '')),
    header: read('include/demo.h'),
    bundle: read('demo.js'),
    depfile: read('stamp.d'),
  };
}

export interface Loaded {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  entry: Record<string, any>;
  /** The values that were assigned to `#private` fields. */
  writes: unknown[];
  /** What the barriers for writes were called with: the property's name and the object. */
  written: [name: string | undefined, object: unknown][];
}

/** Runs a bundle against a stand-in for the adapter, which records what it is asked. */
export async function load({ problems, bundle }: Generated): Promise<Loaded> {
  assert.equal(problems, []);
  const loaded: Loaded = { entry: {}, writes: [], written: [] };
  const module = { exports: async (_host: object) => {} };
  compileFunction(bundle, ['module', 'require'])(module, require);
  await module.exports({
    cell: (_site: string, value: unknown) => ({
      get value() {
        return value;
      },
      set value(next) {
        loaded.writes.push((value = next));
      },
    }),
    barriers: (wanted: Barrier[]) =>
      wanted.map(({ kind, name }) =>
        kind === 'write' ? (object: unknown) => loaded.written.push([name, object]) : undefined,
      ),
    register() {},
    external: (name: string) => ({ loadedAtRunTime: name }),
    define: (entry: Loaded['entry']) => (loaded.entry = entry),
    fail(error: unknown) {
      throw error;
    },
  });
  return loaded;
}
