import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, load } from './generate';

test('reports every unmapped type in one run, with its place and the way out', async () => {
  const opaque = 'Use Opaque<T>';
  const cases = [
    ['A.symbol', 'symbol!: symbol;', "'symbol' has no Qt counterpart", opaque],
    ['A.pattern', 'pattern = /x/;', "'RegExp' has no Qt counterpart", opaque],
    [
      'A.union',
      'union: string | number = 1;',
      'union of different types',
      'unknown for a QVariant',
    ],
    ['A.byNumber', 'byNumber = new Map<number, string>();', 'keys are not strings', opaque],
    ['A.indexed', 'indexed: Record<number, string> = {};', 'keys are not strings', opaque],
    ['A.open', 'open: [string, ...number[]] = [""];', 'length is not fixed', opaque],
    ['A.maker', 'maker!: new () => A;', 'it is a constructor', opaque],
    ['A.both', 'both?: { (a: 1): void; (a: 2): void };', 'cannot have overloads', opaque],
    ['A.nested', 'nested!: Nested;', 'only an interface can contain itself', opaque],
    ['A.computed', 'computed!: Computed;', 'computed at run time', opaque],
    ['A.hidden', 'hidden!: Hidden;', 'it is tagged @qtIgnore', opaque],
    ['A.rows', 'rows!: Rows;', 'it extends a model', 'Hold the model in a field'],
    ['A.fired', 'static fired = signal();', 'a signal needs an object', 'Make it a field'],
    ['A.takes', 'takes(_: WeakSet<A>) {}', "'WeakSet<A>' has no", opaque],
    ['A.gives', 'async gives() { return [Symbol()]; }', "'symbol' has no", opaque],
    ['A.constructor', 'constructor(_: RegExp) {}', "'RegExp' has no", opaque],
    [
      'Loop.next',
      '} export interface Loop { next: Loop;',
      'without end',
      'Make the member optional',
    ],
    ['Grow', '} interface Grow<T> { more?: Grow<T[]>;', 'nest too deep', opaque],
    [
      "B, event 'hit'",
      '} export class B extends EventEmitter<{ hit: [RegExp] }> {',
      "'RegExp'",
      opaque,
    ],
    ['free', '} export function free(_: symbol) {', "'symbol' has no", opaque],
  ];
  const { problems, header } = await generate({
    'index.ts': `export class A {
      ${cases.map(([, code]) => code).join('\n')} }
      import { EventEmitter } from 'node:events';
      import { ListModel, signal, type Opaque } from 'qtnode';
      type Nested = Nested[];
      enum Computed { a = 'a'.length }
      /** @qtIgnore */ class Hidden {}
      class Rows extends ListModel<string> {}
      export class Fine {
        grows?: Grow<string>;
        pattern: Opaque<RegExp> = /x/;
        /** @qtIgnore */
        ignored = Symbol();
        private secret = Symbol();
      }`,
  });
  cases.forEach(([member, , reason, advice], i) => {
    const problem =
      problems.find((text) => text.startsWith(`index.ts:${i + 2}:`)) ?? `no ${member}`;
    for (const part of [`: error: ${member}`, reason, advice, 'or tag the member @qtIgnore'])
      assert.match(problem, part);
  });
  assert.is(problems.length, cases.length, problems.join('\n'));
  assert.is(header, '');
});

test("only warns of a package's member, and takes its union arguments as QVariant", async () => {
  const { problems, header } = await generate({
    'index.ts': "export { Tool } from 'tool';",
    'node_modules/tool/index.js': 'exports.Tool = class {};',
    'node_modules/tool/index.d.ts': `export class Tool {
      pattern: RegExp;
      use(input: string | number, filter?: RegExp): boolean;
    }`,
  });
  assert.equal(problems, [
    "node_modules/tool/index.d.ts:2:7: warning: Tool.pattern is left out: the type 'RegExp' has no Qt counterpart",
    "node_modules/tool/index.d.ts:3:7: warning: Tool.use: the argument 'filter' is left out: the type 'RegExp' has no Qt counterpart",
  ]);
  assert.match(header, 'bool use(const QVariant &input);');
  assert.not.match(header, 'pattern');
});

test('checks the QML tags, and warns of what Qt gets only in part', async () => {
  const { problems } = await generate({
    'index.ts': `/** @qmlName lower */ export class A {}
      /** @qmlSingleton */ export class B { constructor(_: number) {} }
      export class C { big = 1n; set only(_: number) {} }`,
  });
  assert.equal(problems, [
    "index.ts:1:36: error: A: @qmlName needs one word that starts with a capital, not 'lower'",
    'index.ts:2:41: error: B: @qmlSingleton needs a public constructor whose arguments are all optional',
    'index.ts:3:24: warning: C.big: in QML, a bigint is exact only up to 2^53',
    'index.ts:3:38: warning: C.only is left out: a Qt property needs a getter',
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
