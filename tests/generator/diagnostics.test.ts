import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, load } from './generate';

test('sums up what crosses by reference, and lists each member with its place', async () => {
  const cases = [
    ['A.symbol', 'symbol!: symbol;', "'symbol' crosses by reference, since Qt has nothing like it"],
    ['A.byObject', 'byObject = new Map<A, string>();', 'neither strings nor numbers'],
    ['A.open', 'open: [string, ...number[]] = [""];', 'length is not fixed'],
    ['A.maker', 'maker!: new () => A;', 'it is a constructor'],
    ['A.both', 'both?: { (a: 1): void; (a: 2): void };', 'a function with overloads'],
    ['A.hidden', 'hidden!: Hidden;', 'it is tagged @qtIgnore'],
    ['A.cursor', 'cursor = [1].values();', 'would use it up'],
    ['A.fired', 'static fired = signal();', 'only a field of an object'],
    ['A.takes', 'takes(_: WeakSet<A>) {}', 'WeakSet'],
    ['A.constructor', 'constructor(_: symbol) {}', "'symbol'"],
    ['Loop.next', '} export interface Loop { next: Loop;', 'without end'],
    ['Grow', '} interface Grow<T> { more?: Grow<T[]>;', 'grow without end'],
    ["B, event 'hit'", '} export class B extends EventEmitter<{ hit: [symbol] }> {', "'symbol'"],
    ['free', '} export function free(_: symbol) {', "'symbol'"],
  ];
  const { problems, header, references } = await generate({
    'index.ts': `export class A {
      ${cases.map(([, code]) => code).join('\n')} }
      import { EventEmitter } from 'node:events';
      import { signal, type Opaque } from 'qtnode';
      type Nested = Nested[];
      enum Computed { a = 'a'.length }
      /** @qtIgnore */ class Hidden {}
      export class Fine {
        grows?: Grow<string>;
        nested!: Nested;
        computed!: Computed;
        pattern: Opaque<RegExp> = /x/;
        /** @qtIgnore */
        ignored = Symbol();
        private secret = Symbol();
      }`,
  });
  cases.forEach(([member, , reason], i) => {
    const note = references.find((text) => text.startsWith(`index.ts:${i + 2}:`)) ?? `no ${member}`;
    for (const part of [`: note: ${member}`, reason]) assert.match(note, part);
  });
  assert.is(references.length, cases.length, references.join('\n'));
  assert.equal(problems, [
    'index.ts:1:1: note: 14 members have types that cross by reference (free, A.symbol, A.byObject, ...). Details: out/references.txt',
  ]);
  assert.match(header, 'QList<QVariant> nested() const;');
  assert.match(header, 'double computed() const;');
});

test("blames a package's mapped type, and not the names that it is made of", async () => {
  const { references } = await generate({
    'index.ts': `import type { Store } from 'tool';
      export { Watcher } from 'tool';
      export class Tag { name = ''; }
      export function open(_: Store<Tag>) {}`,
    'node_modules/tool/index.js': 'exports.Watcher = class {};',
    'node_modules/tool/index.d.ts': `import { EventEmitter } from 'node:events';
      type Where<T> = { [K in keyof T]?: T[K] | symbol };
      type Events = { [K in 'add']: [symbol] };
      export class Store<T> { find(where: Where<T>): T[]; }
      export class Watcher extends EventEmitter<Events> {}`,
  });
  assert.equal(references.map((text) => text.split(": '")[0]).sort(), [
    'node_modules/tool/index.d.ts:2:23: note: WhereTag.name',
    "node_modules/tool/index.d.ts:3:21: note: Watcher, event 'add'",
  ]);
});

test('warns of members that a copy or a model goes without', async () => {
  const { problems } = await generate({
    'index.ts': `import { ListModel } from 'qtnode';
      class Rows extends ListModel<string> { title = ''; }
      export const rows = new Rows();
      export const page = Object.assign(['a'], { total: 1 });`,
  });
  assert.equal(
    problems.map((text) => text.split('. ')[0]),
    [
      "index.ts:3:20: warning: rows: 'Rows' crosses as 'ListModel<string>', without title",
      "index.ts:4:20: warning: page: 'string[] & { total: number; }' crosses as 'string[]', without total",
    ],
  );
});

test('checks the QML tags, and warns of what Qt gets only in part', async () => {
  const { problems } = await generate({
    'index.ts': `/** @qmlName lower */ export class A {}
      /** @qmlSingleton */ export class B { constructor(_: number) {} }
      export class C { big = 1n; }`,
  });
  assert.equal(problems.toSorted(), [
    "index.ts:1:36: error: A: @qmlName needs one word that starts with a capital, not 'lower'",
    'index.ts:2:41: error: B: @qmlSingleton needs a public constructor whose arguments are all optional',
    'index.ts:3:24: warning: C.big: in QML, a bigint is exact only up to 2^53',
  ]);
});

test('gives file and line for type errors in every file', async () => {
  const { problems } = await generate({
    'index.ts': "import './other';\nimport { gone } from './gone';\nexport const a = gone;",
    'other.ts': '\n\nexport const b: string = 1;',
  });
  assert.equal(
    problems.map((text) => /^.*TS\d+/.exec(text)?.[0]),
    ['other.ts:3:14: error: TS2322', 'index.ts:2:22: error: TS2307'],
  );
});

test('gives file and line for syntax errors and a broken tsconfig.json', async () => {
  const syntax = await generate({ 'index.ts': '\nexport const a = ;' });
  assert.equal(syntax.problems, ['index.ts:2:18: error: TS1109: Expression expected.']);
  const config = await generate({
    'index.ts': '',
    'tsconfig.json': '{\n"compilerOptions": { "strikt": true } }',
  });
  assert.match(config.problems.join(), /^tsconfig.json:2:22: error: TS5025: .*'strikt'/);
});

test('leaves out a package that requires an addon, and says what to do with a loose one', async () => {
  const inPackage = await generate({
    'index.ts': "export const addon: unknown = require('hidden/part');",
    'node_modules/hidden/part.js': "module.exports = require('./addon.node');",
    'node_modules/hidden/addon.node': '',
    'node_modules/hidden/package.json': '{}',
  });
  assert.equal((await load(inPackage)).entry.addon, { loadedAtRunTime: 'hidden/part' });
  const loose = await generate({
    'index.ts': "export const addon: unknown = require('./addon.node');",
    'addon.node': '',
  });
  assert.match(loose.problems.join(), /^index.ts:1:39: error: .* Put the addon into a package/);
});

test("names a package's dependency that is not installed", async () => {
  const { problems } = await generate({
    'index.ts': "export const value: unknown = require('broken');",
    'node_modules/broken/index.js': "require('needed');",
    'node_modules/broken/package.json': '{ "dependencies": { "needed": "1" } }',
  });
  assert.equal(problems, ['node_modules/broken/index.js:1:9: error: Could not resolve "needed"']);
});

test.run();
