// Packages that need their own files work with no EXTERNAL, in the build and in a deployment.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readContents } from '../../src-ts/commands/contents';
import { ModuleCompiler } from '../../src-ts/dev/module-compiler';
import { scratchFolder } from '../setup/scratch-folder';
import { Generated, inPlainNode, npmPackage } from './project';

const esm = { type: 'module', exports: './index.js' };
const types = 'export function check(): Promise<unknown>;';
const entry = { 'index.ts': "export { check } from './main.mjs';", 'main.d.mts': types };
const reading = (path: string): string => `require('fs').readFileSync(${path}, 'utf8')`;
const readsData = `module.exports = ${reading("__dirname + '/data.txt'")};`;
const readsDataAsEsm = `import { readFileSync } from 'node:fs';
  export default readFileSync(new URL('./data.txt', import.meta.url), 'utf8');`;
const counter = 'let count = 0; exports.next = () => ++count;';

function withData(folder: string, code: string, data: string, more = {}): Record<string, string> {
  return npmPackage(folder, { 'index.js': code, 'data.txt': data }, more);
}

function link(folder: string, place: string, target: string): void {
  mkdirSync(dirname(join(folder, place)), { recursive: true });
  symlinkSync(join(folder, target), join(folder, place));
}

const leftOutOf = ({ out }: Generated): string[] => Object.keys(readContents(out).leftOut).sort();

/** A project with each kind of package, and what its `check` must give. */
function everyKind(): { folder: string; expected: Record<string, unknown> } {
  const folder = scratchFolder({
    ...entry,
    'package.json': JSON.stringify({ dependencies: { pretty: '1', views: '1', engine: '1' } }),
    'main.mjs': `
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      import data from 'data'; import sub from 'data/sub.js'; import modern from 'modern';
      import outer from 'outer'; import logger from 'logger'; import { next } from 'counter';
      import addon from 'addon'; import driver from 'driver'; import views from 'views';
      import { load, state } from 'plugins'; import stored from 'stored'; import linked from 'linked';
      import twin, { count } from 'twin'; import pool from 'pool';
      export const check = async () => ({
        data, sub, modern, outer, driver, stored, linked, twin,
        addon: addon.xxh32('abc'),
        logger: [next(), logger({ target: 'pretty' }), next(), 'unrelated'],
        views: views('engine'),
        plugins: [await load('one'), state],
        twins: [count(), (await import('twin')).count()],
        late: (await import('late')).default,
        pool: await pool(),
        worker: await once(new Worker(new URL('./job.mjs', import.meta.url)), 'message'),
      });`,
    'job.mjs': `import { parentPort } from 'node:worker_threads'; import data from 'in-worker';
      parentPort.postMessage(data);`,
    ...withData('node_modules/data', readsData, 'top', { version: '2.0.0' }),
    'node_modules/data/sub.js': `module.exports = ${reading("require.resolve('./data.txt')")};`,
    ...withData('node_modules/modern', readsDataAsEsm, 'modern', esm),
    ...withData('node_modules/late', readsData, 'late'),
    ...withData('node_modules/in-worker', readsData, 'in a Worker'),
    ...withData('node_modules/unrelated', '', ''),
    // It is bundled, and has another version of one that is not.
    ...npmPackage('node_modules/outer', { 'index.js': "module.exports = require('data');" }),
    ...withData('node_modules/outer/node_modules/data', readsData, 'nested'),
    // As pino does, it looks for its target from the file that calls it.
    ...npmPackage(
      'node_modules/logger',
      {
        'index.js': `const { next } = require('counter');
          module.exports = ({ target }) => {
            const usual = Error.prepareStackTrace;
            Error.prepareStackTrace = (_, frames) => frames[1].getFileName();
            const caller = new Error().stack;
            Error.prepareStackTrace = usual;
            const path = require('module').createRequire(caller).resolve(target);
            return [next(), require(path), require('fs').existsSync(__filename), require('undeclared')];
          };`,
      },
      { peerDependencies: { counter: '1' } },
    ),
    ...npmPackage('node_modules/counter', { 'index.js': counter }),
    ...npmPackage('node_modules/undeclared', { 'index.js': "module.exports = 'undeclared';" }),
    ...npmPackage('node_modules/pretty', { 'index.js': "module.exports = 'pretty';" }),
    // As sharp does, it computes the name of an optional dependency.
    ...npmPackage(
      'node_modules/addon',
      { 'index.js': "for (const name of ['@node-rs/xxhash']) module.exports = require(name);" },
      { optionalDependencies: { '@node-rs/xxhash': '1', absent: '1' } },
    ),
    ...npmPackage('node_modules/driver', {
      'index.js': "module.exports = 'no driver needed'; exports.open = () => require('absent');",
    }),
    ...npmPackage('node_modules/views', {
      'index.js': 'module.exports = (name) => require(name);',
    }),
    ...npmPackage('node_modules/engine', { 'index.js': "module.exports = 'engine';" }),
    ...npmPackage(
      'node_modules/plugins',
      {
        'index.js': `export let state = 'none'; export const set = (next) => (state = next);
          export const load = (name) =>
            import(new URL(name + '.js', import.meta.url)).then((plugin) => plugin.default);`,
        'one.js': "import { set } from './index.js'; export default set('one');",
      },
      esm,
    ),
    ...npmPackage(
      'node_modules/twin',
      {
        'index.mjs': `let n = 0; export const count = () => ++n; export default 'default';
          export const load = (name) => import(new URL(name, import.meta.url));`,
        'index.cjs': `let n = 0; exports.__esModule = true;
          exports.count = () => ++n; exports.default = 'default';`,
      },
      { exports: { import: './index.mjs', require: './index.cjs' } },
    ),
    ...npmPackage('node_modules/pool', {
      'index.js': `const { Worker } = require('worker_threads');
        module.exports = () => require('events').once(new Worker(__dirname + '/job.js'), 'message');`,
      'job.js': "require('worker_threads').parentPort.postMessage('pooled');",
    }),
    // As pnpm lays packages out.
    ...npmPackage(
      'node_modules/.pnpm/stored@1/node_modules/stored',
      { 'index.js': "module.exports = require('hidden');" },
      { dependencies: { hidden: '1' } },
    ),
    ...withData('node_modules/.pnpm/hidden@1/node_modules/hidden', readsData, 'stored'),
    ...withData('workspace/linked', readsData, 'linked'),
  });
  const store = 'node_modules/.pnpm';
  link(folder, 'node_modules/stored', `${store}/stored@1/node_modules/stored`);
  link(folder, `${store}/stored@1/node_modules/hidden`, `${store}/hidden@1/node_modules/hidden`);
  link(folder, 'node_modules/linked', 'workspace/linked');
  symlinkSync(
    join(require.resolve('@node-rs/xxhash/package.json'), '../..'),
    join(folder, 'node_modules/@node-rs'),
  );
  const expected = {
    ...{ data: 'top', sub: 'top', modern: 'modern', outer: 'nested', driver: 'no driver needed' },
    ...{ stored: 'stored', linked: 'linked', twin: 'default', addon: 852579327 },
    logger: [1, [2, 'pretty', true, 'undeclared'], 3, 'unrelated'],
    ...{ views: 'engine', plugins: ['one', 'one'], twins: [1, 2], late: 'late' },
    ...{ pool: ['pooled'], worker: ['in a Worker'] },
  };
  return { folder, expected };
}

test('each kind of package works as in plain Node, and from a deployment', async () => {
  const { folder, expected } = everyKind();
  assert.equal(inPlainNode(folder, 'main.mjs'), expected);
  const generated = await Generated.from(folder);
  assert.equal(generated.value(), expected);
  for (const name of ['outer', 'stored', 'unrelated'])
    assert.not.ok(leftOutOf(generated).includes(name), name);

  const runDeployed = generated.deploy();
  rmSync(folder, { recursive: true });
  const { value, error } = runDeployed();
  assert.equal(error ?? value, expected);
});

test('EXTERNAL packages load by import(), by a computed name, and as ES modules', async () => {
  const folder = scratchFolder({
    ...entry,
    'main.mjs': `import './first.mjs'; import order, { count, add } from 'only-esm';
      import byName from './by-name.cjs';
      export async function check() {
        add();
        const name = ['common', 'js'].join('');
        const absent = await import('absent').catch((error) => error.code);
        return [order, count, (await import('./again.mjs')).count, (await import('commonjs')).next(),
          (await import(name)).next(), byName(name).next(), absent, (await import('only-esm')).count];
      }`,
    'again.mjs': "export * from 'only-esm';",
    'first.mjs': "globalThis.first = 'in order';",
    'by-name.cjs': 'module.exports = (name) => require(name);',
    ...npmPackage('node_modules/commonjs', { 'index.js': counter }),
    ...npmPackage(
      'node_modules/only-esm',
      {
        'index.js': 'export let count = 0; export const add = () => count++; export default first;',
      },
      { type: 'module', exports: { import: './index.js' } },
    ),
  });
  const expected = ['in order', 1, 1, 1, 2, 3, 'ERR_MODULE_NOT_FOUND', 1];
  assert.equal(inPlainNode(folder, 'main.mjs'), expected);
  assert.equal(
    (await Generated.from(folder, ['only-esm', 'commonjs', 'absent'])).value(),
    expected,
  );
});

test('what Node could not load stays in the bundle, finds its files, and needs no await', async () => {
  const folder = scratchFolder({
    'index.ts': `import { text } from 'source';
      export const check = (): string[] =>
        [text, require('modern').default, require('needs-esm'), require('loose').default];`,
    ...withData('node_modules/modern', readsDataAsEsm, 'modern', esm),
    ...withData('node_modules/needs-esm', `require('modern'); ${readsData}`, 'needs ESM'),
    ...withData('node_modules/loose', `import './other'; ${readsDataAsEsm}`, 'for bundlers'),
    'node_modules/loose/other.js': 'export {};',
    ...npmPackage(
      'workspace/source',
      {
        'index.ts': `export const text: string = ${reading("__dirname + '/a.txt'")};`,
        'a.txt': 'TS',
      },
      { main: 'index.ts' },
    ),
  });
  link(folder, 'node_modules/source', 'workspace/source');
  const generated = await Generated.from(folder);
  const value = ['TS', 'modern', 'needs ESM', 'for bundlers'];
  assert.equal(generated.run(), { value, loadsAtOnce: true });
  assert.equal(leftOutOf(generated), ['loose', 'modern', 'needs-esm', 'source']);
});

test('an ES module stays in the bundle where `require` leads to it', async () => {
  const folder = scratchFolder({
    'index.ts': "export const check = (): unknown => require('outer').load('one.js');",
    ...npmPackage('node_modules/outer', { 'index.js': "export * from 'plugins';" }, esm),
    ...npmPackage(
      'node_modules/plugins',
      {
        'index.js': 'export const load = (name) => import(new URL(name, import.meta.url));',
        'one.js': 'export default 1;',
      },
      esm,
    ),
  });
  assert.equal((await Generated.from(folder)).run(), { value: { default: 1 }, loadsAtOnce: true });
});

test('a package that the module resolves or requires by itself is found', async () => {
  const folder = scratchFolder({
    'index.ts': `import { createRequire } from 'node:module';
      const load = createRequire(import.meta.url);
      export const check = (): unknown => [load('counter').next(), require('counter').next(),
        ${reading("require.resolve('fonts/data.txt')")}];`,
    ...npmPackage('node_modules/counter', { 'index.js': counter }),
    ...withData('node_modules/fonts', '', 'a font'),
  });
  const generated = await Generated.from(folder);
  assert.equal(generated.run().value, [1, 2, 'a font']);
  assert.equal(leftOutOf(generated), ['counter', 'fonts']);
});

test('packages that only seem to need files still run where none is installed', async () => {
  const folder = scratchFolder({
    ...entry,
    'main.mjs': `import a from 'local'; import b from 'shaken'; import c from 'views';
      import d from 'shim';
      export const check = () => [a, b, typeof c, d, __dirname === import.meta.dirname];`,
    ...npmPackage('node_modules/local', {
      'index.js': `// __dirname
        var __filename = 'import.meta.url'; try { require('absent'); } catch {}
        module.exports = typeof __dirname + __filename;`,
    }),
    ...npmPackage(
      'node_modules/shaken',
      { 'index.js': 'export const unused = () => import.meta.url; export default 1;' },
      esm,
    ),
    ...npmPackage('node_modules/views', {
      'index.js': 'module.exports = (name) => require(name);',
    }),
    ...npmPackage(
      'node_modules/shim',
      {
        'index.js': `import { createRequire } from 'node:module';
          const require = createRequire(import.meta.url), __dirname = require('path').sep;
          export default __dirname;`,
      },
      esm,
    ),
  });
  const generated = await Generated.from(folder);
  assert.equal(leftOutOf(generated), ['shim', 'views']);
  rmSync(folder, { recursive: true });
  assert.equal(generated.value(), ['stringimport.meta.url', 1, 'function', '/', true]);
});

test('a package that is missing at run time is named', async () => {
  const folder = scratchFolder({
    'index.ts': "export const check = (): string => require('data');",
    ...withData('node_modules/data', readsData, 'text'),
  });
  const generated = await Generated.from(folder);
  rmSync(folder, { recursive: true });
  assert.match(generated.run().error!, "Cannot find the package 'data', which was left out");
});

test('a package that must have two copies gives a warning', async () => {
  const folder = scratchFolder({
    'index.ts': "export const check = (): unknown => [require('data'), require('state').count];",
    ...withData('node_modules/data', readsData, 'text', { dependencies: { state: '1' } }),
    ...npmPackage('node_modules/state', { 'index.js': 'export const count = 0;' }, esm),
  });
  const generated = await Generated.from(folder);
  assert.match(
    generated.problems.join(),
    /index.ts:1:63: warning: the package state may run twice/,
  );
  assert.equal(generated.run().value, ['text', 0]);
});

test('hot reload leaves out what the build does, and can still swap the code', async () => {
  const folder = scratchFolder({
    'index.ts': "export const check = (): unknown => ['data', require('outer'), require('old')];",
    ...npmPackage('node_modules/outer', { 'index.js': "module.exports = require('inner');" }),
    ...withData('node_modules/inner', `${readsData} 'only in inner';`, 'text'),
    ...npmPackage('node_modules/old', { 'index.js': 'with (Math) module.exports = PI;' }),
  });
  const options = { namespace: 'demo', qml: false, external: [], out: folder };
  const compiler = new ModuleCompiler({ ...options, entry: join(folder, 'index.ts') });
  const { problems, result } = await compiler.compile();
  assert.equal([problems, result!.code.obstacle], [[], undefined]);
  assert.match(result!.code.packages!, '.external(...["inner"');
  assert.match(result!.code.packages!, 'with (Math)');
  assert.not.match(result!.code.packages!, 'data.txt');
});

test.run();
