// Bundled code must mean what it means to plain Node, which is the control here.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchFolder } from '../setup/scratch-folder';
import { Generated, inPlainNode, npmPackage } from './project';

const entry = "export { check } from './main.mjs';";

async function assertGives(files: Record<string, string>, expected: unknown): Promise<void> {
  const types = 'export function check(): Promise<unknown>;';
  const folder = scratchFolder({ 'index.ts': entry, 'main.d.mts': types, ...files });
  assert.equal(inPlainNode(folder, 'main.mjs'), expected);
  const generated = await Generated.from(folder);
  const { value, error } = generated.run();
  assert.equal(error ?? value, expected);
}

const sloppy = `
  var package = 1, own = 'outer', scope = { own: 'inner', clash: 'property' }, clash = 'variable';
  var seen;
  with (scope) seen = [own, clash, require('./helper.cjs')];
  for (;;) if (seen) with (scope) break; else seen = 'wrong branch';
  implicit = 010;
  removable = 1;
  var frozen = Object.freeze({ a: 1 });
  frozen.a = 2;
  function aliased(a) { arguments[0] = 'aliased'; return a; }
  function static() { return this === globalThis; }
  module.exports = [seen, globalThis.implicit, '\\101', delete removable, frozen.a, aliased(0),
    static(), static.name, { package }, this === exports, 'with (package)'];`;
const sloppyResult = [
  ['inner', 'property', 'helped'],
  ...[8, 'A', true, 1, 'aliased', true, 'static', { package: 1 }, true, 'with (package)'],
];
const helper = "module.exports = 'helped';";

test("sloppy CommonJS stays sloppy, the user's and a package's, beside a top-level await", () =>
  assertGives(
    {
      'main.mjs': `import own from './own.cjs'; import theirs from 'old'; import './script.js';
        const clash = await 'top';
        export const check = () => [own, theirs, clash, globalThis.fromScript];`,
      'own.cjs': sloppy,
      'helper.cjs': helper,
      'script.js': 'fromScript = (function () { return typeof this; })();',
      ...npmPackage('node_modules/old', { 'index.js': sloppy, 'helper.cjs': helper }),
    },
    [sloppyResult, sloppyResult, 'top', 'object'],
  ));

test('a script that exports nothing is sloppy and has its own scope when it is required', () =>
  assertGives(
    {
      'main.mjs': `import exported from './loader.cjs';
        export const check = () => [exported, globalThis.fromScript, typeof hidden];`,
      'loader.cjs': "module.exports = require('./script.js');",
      'script.js': 'var hidden = 1; fromScript = (function () { return typeof this; })();',
    },
    [{}, 'object', 'undefined'],
  ));

test('ES modules and strict CommonJS stay strict, also when sloppy code loads them', () => {
  const probe = '(function () { return typeof this; })()';
  return assertGives(
    {
      'main.mjs': `import a from './a.cjs';
        export const check = async () => [${probe}, a.own, a.b.strict, a.b.cycle(), await a.late()];`,
      'a.cjs': `exports.own = ${probe}; exports.b = require('./b.cjs');
        exports.late = async () => (await import('./c.mjs')).default;`,
      'b.cjs': `'use strict'; exports.strict = ${probe}; exports.cycle = () => require('./a.cjs').own;`,
      'c.mjs': `export default ${probe};`,
    },
    ['undefined', 'object', 'undefined', 'object', 'undefined'],
  );
});

test('TypeScript may import sloppy CommonJS that has no declarations', async () => {
  const folder = scratchFolder({
    'index.ts': "import all from './own.cjs'; export const check = (): unknown => all;",
    'own.cjs': sloppy,
    'helper.cjs': helper,
  });
  assert.equal((await Generated.from(folder)).run().value, sloppyResult);
});

test('TypeScript is strict in the form of CommonJS too', async () => {
  const folder = scratchFolder({
    'index.ts': "import kind = require('./kind'); export const check = (): string => kind;",
    'kind.ts': 'export = (function (this: unknown): string { return typeof this; })();',
  });
  assert.is((await Generated.from(folder)).value(), 'undefined');
});

const named = `
  const early = hoisted.name;
  function hoisted() {}
  function recursive(n) { return n ? recursive(n - 1) : recursive.name; }
  class Plain {}
  class Self { static made = new Self(); static seen = this.name; #own = () => {}; own = this.#own; }
  class Titled { static name = 'title'; }
  const arrow = () => {}, Anonymous = class {}, expression = function inner() { return inner; };
  let later; later ??= function () {};
  function nested() {
    const before = Plain.name;
    function Plain() {}
    const { hoisted = () => {} } = {};
    return [before, hoisted.name, (function arrow() {}).name, { key: () => {} }.key.name];
  }
  export default function () {}
  export const names = [early, recursive(1), Self.seen, new Self().own.name, ...nested(),
    ...[Plain, Self, Titled, arrow, Anonymous, expression(), later].map((f) => f.name)];`;
const names = [
  ...['hoisted', 'recursive', 'Self', '#own', 'Plain', 'hoisted', 'arrow', 'key'],
  ...['Plain', 'Self', 'title', 'arrow', 'Anonymous', 'inner', 'later'],
];

test('functions and classes keep their names when those collide', () =>
  assertGives(
    {
      'main.mjs': `import first, * as a from './a.mjs'; import * as b from './b.mjs';
        import * as c from 'third';
        const __name = (text) => text;
        export const check = () => [first.name, a.names, b.names, c.names, __name('own')];`,
      'a.mjs': named,
      'b.mjs': named,
      ...npmPackage('node_modules/third', { 'index.js': named }, { type: 'module' }),
    },
    ['default', names, names, names, 'own'],
  ));

test('the text of a function or class runs in a vm context and in a Worker', () => {
  const shared = `export function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
    export class Box { static of(v) { return new Box(v); } constructor(v) { this.v = v; } }`;
  return assertGives(
    {
      'main.mjs': `import { once } from 'node:events';
        import { runInNewContext } from 'node:vm';
        import { Worker } from 'node:worker_threads';
        import * as a from './a.mjs'; import * as b from './b.mjs'; import job from './job.cjs';
        function outer() {
          const twice = (n) => n * 2, job = () => {};
          function once() {}
          class Worker {}
          return [twice(2), twice.name, job.name, once.name, Worker.name];
        }
        export const check = async () => [
          runInNewContext(\`(\${outer})()\`),
          ...[a, b].map(({ fib, Box }) => runInNewContext(\`\${fib}; \${Box}; Box.of(fib(10)).v\`)),
          ...(await once(new Worker(\`(\${job})()\`, { eval: true }), 'message')),
        ];`,
      'a.mjs': shared,
      'b.mjs': shared,
      'job.cjs': `module.exports = () => {
        const send = (value) => require('node:worker_threads').parentPort.postMessage(value);
        send(require('path').basename('a/' + send.name));
      };`,
    },
    [[4, 'twice', 'job', 'once', 'Worker'], 55, 55, 'send'],
  );
});

test('a stack leads to the line and column, through sloppy code too', async () => {
  const folder = scratchFolder({
    'index.ts': `const call = require('./old.cjs');
export function check(): void { const fail = () => { throw new Error('here'); }; call(fail); }`,
    'old.cjs': '\nmodule.exports = function (work) { var f = function () {}; work(); };',
  });
  const { error } = (await Generated.from(folder)).run();
  assert.match(error!, /index\.ts:2:60\)\n.*old\.cjs:2:60\)\n.*index\.ts:2:82\)/);
});

test.run();
