import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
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
  /** The lines of the report on references, and the source files that hold any code. */
  references: string[];
  sources: string[];
}

/** Runs the generator on a project with no node_modules, in a folder with an awkward name. */
export async function generate(
  files: Files,
  external: string[] = [],
  budget?: number,
): Promise<Generated> {
  const folder = join(scratchFolder(), 'café #1');
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const out = join(folder, 'out');
  const entry = join(folder, 'index.ts');
  const problems = await generateModule({
    entry,
    namespace: 'demo',
    qml: true,
    external,
    out,
    budget,
  });
  const read = (name: string): string =>
    existsSync(join(out, name)) ? readFileSync(join(out, name), 'utf8') : '';
  return {
    problems: problems.map((problem) => formatProblem(problem).replaceAll(`${folder}/`, '')),
    header: read('include/demo.h'),
    bundle: read('demo.js'),
    depfile: read('stamp.d'),
    references: read('references.txt').replaceAll(`${folder}/`, '').split('\n').filter(Boolean),
    sources: (existsSync(out) ? readdirSync(out) : [])
      .filter((name) => name.endsWith('.cpp'))
      .map(read)
      .filter((text) => text.includes('#include')),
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
