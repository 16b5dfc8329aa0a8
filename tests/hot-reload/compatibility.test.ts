import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { obstacleBetween, withHistory } from '../../adapter/hot/compatibility';
import type { Version } from '../../adapter/hot/protocol';
import { parseDevOptions } from '../../src-ts/dev/arguments';
import { ModuleCompiler } from '../../src-ts/dev/module-compiler';
import { scratchFolder, writeFiles } from '../setup/scratch-folder';

const folder = scratchFolder();
const options = {
  entry: join(folder, 'index.ts'),
  namespace: 'demo',
  qml: false,
  external: [],
  out: folder,
};
const compiler = new ModuleCompiler(options);

async function versionOf(code: string): Promise<Version> {
  writeFiles(folder, { 'index.ts': `${code}\nexport function f(): void {}` });
  const { problems, result } = await compiler.compile();
  assert.equal(problems, []);
  // Throws if the rewriting has broken the syntax.
  compileFunction(result!.code.code);
  return { ...result!.code, serial: 0 };
}

const edits: [before: string, after: string, obstacle: string | undefined][] = [
  ['class A { readonly #n = 1 }', 'class A { readonly #n = 2; #m?: string }', undefined],
  [
    'class A { n = 1; constructor() { this.n = 2 } }',
    'class A { n = 1; constructor() { this.n = 3 } }',
    undefined,
  ],
  [
    'export class A { #f = () => 1\n g() { return this.#f() } }',
    'export class A { #f = () => 2\n g() { return this.#f() } }',
    undefined,
  ],
  ['class A {}', "class A { 'a\"\\n' = 1; static #s = 2; get#g() { return A.#s } }", undefined],
  ['class A {}', 'class B {}', 'the class A is gone'],
  ['class A {}', 'class A extends Map {}', 'the base class or the tracking of A has changed'],
  [
    'class A {}',
    'class A { constructor(readonly n: number) {} }',
    'A.n is new, and needs the constructor',
  ],
  [
    'class A {}',
    'class A { #n = 0; constructor() { this.#n = 1 } }',
    'A.#n is new, and needs the constructor',
  ],
  [
    'interface P { x: 1 } class A { p: P[] = [] }',
    'interface P { y: 1 } class A { p: P[] = [] }',
    'the type of A.p has changed',
  ],
  ['class A { f() {} }', 'class A { f = () => {} }', 'the type of A.f has changed'],
  [
    'class A { f = [() => 1] }',
    'class A { f = [() => 2] }',
    'code that objects of A keep has changed',
  ],
  [
    'const m = () => class A { f() { return 1 } }',
    'const m = () => class A { f() { return 2 } }',
    'code that objects of A keep has changed',
  ],
  ['class A {}', 'class A { accessor n = 1 }', 'A has an accessor field'],
  ['class A {}', 'const d = (..._: unknown[]) => {}; @d class A {}', 'A has a decorator'],
  ['class A {}', 'const k = Symbol(); class A { [k] = 1 }', 'A has a field with a computed name'],
  [
    '',
    "import { isMainThread } from 'node:worker_threads'; if (isMainThread) console.log(import.meta.url);",
    'the module runs itself as a Worker',
  ],
];

for (const [before, after, obstacle] of edits)
  test(`${obstacle ?? 'nothing is in the way'}: ${after}`, async () => {
    assert.is(obstacleBetween(await versionOf(before), await versionOf(after)), obstacle);
  });

test('a field that comes back is compared with what old objects hold', async () => {
  const running = withHistory(await versionOf('class A { #n = 1 }'), await versionOf('class A {}'));
  assert.is(
    obstacleBetween(running, await versionOf("class A { #n = '' }")),
    'the type of A.#n has changed',
  );
});

test('the options of qtnode dev', () => {
  const { inspectorPort, buildFolder, args } = parseDevOptions([
    '--inspect',
    '--',
    '--inspect',
    'a',
  ]);
  assert.equal([inspectorPort, buildFolder, args], [9229, 'build-dev', ['--inspect', 'a']]);
  assert.is(parseDevOptions(['--inspect=9300']).inspectorPort, 9300);
  assert.is(parseDevOptions([]).inspectorPort, undefined);
  for (const port of ['', '65536', 'localhost:9229'])
    assert.throws(() => parseDevOptions([`--inspect=${port}`]), /takes a port/);
  assert.throws(() => parseDevOptions(['--fast']), /--fast/);
});

test('a module that imports a package of `.mjs` files can be swapped', async () => {
  writeFiles(folder, {
    'node_modules/modern/package.json': '{ "name": "modern", "main": "index.mjs" }',
    'node_modules/modern/index.mjs': 'export const answer = 42;',
    'node_modules/modern/index.d.mts': 'export const answer: number;',
  });
  const version = await versionOf("import { answer } from 'modern'; console.log(answer);");
  assert.is(version.obstacle, undefined);
});

test.run();
