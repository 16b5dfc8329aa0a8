// A tsconfig.json means what it means to the project's own compiler.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchFolder } from '../setup/scratch-folder';
import { Generated, npmPackage } from './project';

type Files = Record<string, string>;

function config(compilerOptions: object, rest = {}): string {
  return JSON.stringify({ compilerOptions, ...rest });
}

const generate = (files: Files, entry?: string): Promise<Generated> =>
  Generated.from(scratchFolder(files), [], entry);
const headerOf = ({ out }: Generated): string => readFileSync(join(out, 'include/demo.h'), 'utf8');
const codesOf = ({ problems }: Generated): string[] =>
  problems.map((problem) => /([\w.]+):\d+:\d+: error: (TS\d+)/.exec(problem)!.slice(1).join(' '));
const compiler = (version: string): Files => npmPackage('node_modules/typescript', {}, { version });

const loose = {
  'tsconfig.json': config({ target: 'es2022' }),
  'index.ts': `export class Account { name: string; owner: string | null = null; notes = []; any = null; }
    export const check = () => Object.keys(new Account());`,
};

test('no `strict` is not strict before TypeScript 6, or with none', async () => {
  for (const own of [{}, compiler('5.9.3')]) {
    const generated = await generate({ ...loose, ...own });
    assert.equal(generated.value(), ['name', 'owner', 'notes', 'any']);
    for (const getter of ['std::optional<QString> owner', 'QList<QVariant> notes', 'QVariant any'])
      assert.match(headerOf(generated), `${getter}() const`);
  }
});

test("it is strict with TypeScript 6, unless that is only qtnode's", async () => {
  const declared = { 'package.json': '{ "devDependencies": { "typescript": "^6.0.0" } }' };
  for (const own of [compiler('6.0.3'), declared])
    assert.equal(codesOf(await generate({ ...loose, ...own })), ['index.ts TS2564']);

  const folder = scratchFolder(loose);
  mkdirSync(join(folder, 'node_modules'));
  const ours = dirname(require.resolve('typescript/package.json'));
  symlinkSync(ours, join(folder, 'node_modules/typescript'));
  assert.equal((await Generated.from(folder)).problems, []);
});

test('real errors are still reported, and none that only strict checks find', async () => {
  const source = `${loose['index.ts']} const count: number = 'one';`;
  assert.equal(codesOf(await generate({ ...loose, 'index.ts': source })), ['index.ts TS2322']);
});

test('code that needs strict checks still builds, and a loose line changes no C++', async () => {
  const inferred = 'export function grown() { const all = []; all.push(1); return all; }';
  const narrowed = `type Result = { ok: true } | { ok: false; why: string };
    const why = (result: Result): string => (result.ok ? '' : result.why);`;
  const strict = await generate({ ...loose, 'index.ts': inferred + narrowed });
  const other = await generate({ ...loose, 'index.ts': `${inferred} const same = (x) => x;` });
  assert.equal([strict.problems, other.problems], [[], []]);
  assert.match(headerOf(strict), 'QList<double> grown()');
  assert.is(headerOf(other), headerOf(strict));
});

test('with no `target`, fields are assigned before TypeScript 6 and defined from it on', async () => {
  const files = {
    'tsconfig.json': '{}',
    'index.ts': `class Point { x?: number; y = 1; }
      export const check = () => Object.keys(new Point());`,
  };
  assert.equal((await generate({ ...files, ...compiler('5.9.3') })).value(), ['y']);
  assert.equal((await generate(files)).value(), ['x', 'y']);
  assert.equal((await generate({ ...files, ...compiler('6.0.3') })).value(), ['x', 'y']);
});

test('the other defaults and habits of older compilers hold', async () => {
  const generated = await generate({
    'tsconfig.json': config({
      ...{ module: 'commonjs', target: 'es5', lib: ['es2020'], downlevelIteration: true },
      ...{ baseUrl: '.', noImplicitAny: true, suppressImplicitAnyIndexErrors: true },
    }),
    'index.ts': `import 'effect';
      import words from './words.json' assert { type: 'json' };
      import type { Deep } from 'closed/deep';
      module Old { export const one: Deep & Ambient & Listed = 1; }
      export const check = (): unknown => [Old.one, words, ({ a: 2 })[String('a')]];`,
    'words.json': '["a"]',
    'globals.ts': 'export {};\ndeclare global { type Listed = number; }',
    ...npmPackage('node_modules/@types/ambient', { 'index.d.ts': 'type Ambient = number;' }),
    ...npmPackage('node_modules/effect', { 'index.js': '' }),
    ...npmPackage(
      'node_modules/closed',
      { 'deep.d.ts': 'export type Deep = number;' },
      { exports: {} },
    ),
  });
  assert.equal(generated.value(), [1, ['a'], 2]);
});

test('a composite project builds', async () => {
  const generated = await generate({
    'tsconfig.json': config({ composite: true, strict: true, rootDir: '.' }, { include: ['.'] }),
    'index.ts': `import type { Int } from 'qtnode'; import { start } from './start';
      export const check = (): Int => start;`,
    'start.ts': 'export const start = 1;',
  });
  assert.is(generated.value(), 1);
});

test('a solution-style tsconfig.json leads to the project that lists the entry', async () => {
  const references = [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }];
  const files = {
    'tsconfig.json': JSON.stringify({ files: [], references }),
    'tsconfig.node.json': config({}, { include: ['vite.config.ts'] }),
    'tsconfig.app.json': config(
      { strict: true, experimentalDecorators: true, paths: { '@/*': ['./src/*'] } },
      { include: ['src'] },
    ),
    'src/env.d.ts': 'type Count = number;',
    'src/mark.ts':
      'export let got: Count = 0; export const mark = (...all: any[]) => { got = all.length; };',
    'src/index.ts': `import { got, mark } from '@/mark';
      class Marked { @mark run() {} }
      export const check = () => got;`,
  };
  assert.is((await generate(files, 'src/index.ts')).value(), 3);
  const wrong = { ...files, 'src/index.ts': 'export const count: Count = null;' };
  assert.equal(codesOf(await generate(wrong, 'src/index.ts')), ['index.ts TS2322']);
});

test('a referenced project need not be built, and keeps its own options', async () => {
  const emits = { composite: true, rootDir: 'src', outDir: 'dist' };
  const library = (source: string): Files => ({
    'app/tsconfig.json': config(
      { strict: true, target: 'es2022' },
      { references: [{ path: '../lib' }] },
    ),
    'app/index.ts': `import { Part, seen } from '@shop/lib'; import { half } from '../lib/dist/half.js';
      export { Part };
      export const check = (): unknown => [Object.keys(new Part()), seen, half(4)];`,
    'lib/tsconfig.json': config({
      ...{ ...emits, target: 'es2020', paths: { '~/*': ['./src/*'] } },
      ...{ experimentalDecorators: true, emitDecoratorMetadata: true },
    }),
    ...npmPackage(
      'lib',
      {
        'src/half.ts': source,
        'src/index.ts': `import { half } from '~/half';
          export const seen: string[] = [];
          (Reflect as any).metadata = (key, type) => () => void seen.push(type.name);
          const mark = (target, key) => {};
          export class Part { @mark size: number = half(2); }`,
      },
      { exports: { types: './dist/index.d.ts', default: './dist/index.js' } },
    ),
  });
  const linked = (files: Files): Promise<Generated> => {
    const folder = scratchFolder(files);
    mkdirSync(join(folder, 'node_modules/@shop'), { recursive: true });
    symlinkSync(join(folder, 'lib'), join(folder, 'node_modules/@shop/lib'));
    return Generated.from(folder, [], 'app/index.ts');
  };
  const generated = await linked(library('export const half = (n) => n / 2;'));
  assert.equal(generated.value(), [['size'], ['Number'], 2]);
  assert.match(headerOf(generated), 'void sizeChanged(');
  const wrong = await linked(library('export const half = (n): number => String(n);'));
  assert.equal(codesOf(wrong), ['half.ts TS2322']);
});

test.run();
