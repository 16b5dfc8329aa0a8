/**
 * Small programs of several modules. Each `main.ts` exports a `result`. They have no types unless
 * they are marked `beyondNode`, so plain Node can run them as `.mjs` files to confirm the result.
 */
export interface Graph {
  files: Record<string, string>;
  result: unknown;
  /** Some or all versions of Node refuse it. */
  beyondNode?: true;
  /** It needs what resources lack, such as packages. */
  needsDisk?: true;
}

const counter = `export let count = 0;
  export function add() { count++ }
  export { count as default };`;
const data = '{ "unit": "kg" }';
const failure =
  'const failure = (loading) => loading.then(() => "loaded", (e) => e.code ?? e.name);';

function liveBindings(specifier: string, files: Graph['files']): Graph {
  return {
    files: {
      ...files,
      'passes.ts': `export { count as renamed, default } from '${specifier}';
        export * from '${specifier}';
        export * as all from '${specifier}';
        import { count } from '${specifier}';
        export { count as local, count as 'any name' };`,
      'main.ts': `import first, { count, add } from '${specifier}';
        import * as space from '${specifier}';
        import second, { renamed, count as star, all, local, 'any name' as named } from './passes.ts';
        const late = await import('${specifier}');
        add();
        export const result = [
          [first, count, space.count, second, renamed, star, all.count, local, named, late.count].join(''),
          space === late && space === all,
        ];`,
    },
    result: ['1111111111', true],
  };
}

function attributes(keyword: string): Graph {
  const clause = `${keyword} { type: 'json' }`;
  return {
    files: {
      'data.json': data,
      'passes.ts': `export { default as data } from './data.json' ${clause};
        export * as space from "./data.json"/* why */${keyword}{ "type": "json", }
        export * from './data.json' ${clause};`,
      'main.ts': `import first from './data.json' ${clause};
        import './data.json' ${clause}
        import unused from './none.json' ${clause};
        import { data, space } from './passes.ts';
        const late = await import(['./data', 'json'].join('.'), { ${keyword}: { type: 'json' } });
        const text: string = \`import a from 'b' ${clause}\`;
        export const result = [first, [data, space.default, late.default].every((a) => a === first), text];`,
    },
    result: [{ unit: 'kg' }, true, `import a from 'b' ${clause}`],
    beyondNode: true,
  };
}

export const graphs: Record<string, Graph> = {
  'live bindings of a script': liveBindings('./counter.ts', { 'counter.ts': counter }),
  'live bindings of JavaScript': liveBindings('./counter.mjs', { 'counter.mjs': counter }),
  'live bindings of a package': {
    ...liveBindings('counter', {
      'node_modules/counter/package.json':
        '{ "type": "module", "exports": { "import": "./a.js" } }',
      'node_modules/counter/a.js': counter,
    }),
    needsDisk: true,
  },
  'live bindings of a built-in': {
    files: {
      'main.ts': `import os, { hostname } from 'node:os';
        import { syncBuiltinESMExports } from 'node:module';
        os.hostname = () => 'changed';
        syncBuiltinESMExports();
        export const result = hostname();`,
    },
    result: 'changed',
  },
  'one instance for scripts and JavaScript': {
    files: {
      'counter.mjs': counter,
      'adds.mjs': `import { add } from './counter.mjs'; add();`,
      'late.ts': `export { count } from './counter.mjs';`,
      'main.ts': `import { count, add } from './counter.mjs';
        await import('./adds.mjs');
        const late = await import('./late.ts');
        add();
        export const result = [count, late.count];`,
    },
    result: [2, 2],
  },
  'attributes after with': attributes('with'),
  'attributes after assert': attributes('assert'),
  'with on a line of its own': {
    files: {
      'data.json': data,
      'main.ts': `import data from './data.json'
        with { type: 'json' };
        export const result = [data, /main\\.ts:(\\d+)/.exec(new Error().stack)[1]];`,
    },
    result: [{ unit: 'kg' }, '3'],
    beyondNode: true,
  },
  'JSON with no attribute': {
    files: {
      'data.json': data,
      'null.json': 'null',
      'main.ts': `import data, { unit } from './data.json';
        import nothing from './null.json';
        export const result = [data, unit, nothing, (await import('./data.json')).unit];`,
    },
    result: [{ unit: 'kg' }, 'kg', null, 'kg'],
    beyondNode: true,
  },
  'JSON with an attribute has only a default': {
    files: {
      'data.json': data,
      'reads.cjs': `module.exports = require('./data.json');`,
      'main.ts': `import * as space from './data.json' with { type: 'json' };
        import required from './reads.cjs';
        export const result = [Object.keys(space), required === space.default];`,
    },
    result: [['default'], true],
    beyondNode: true,
    needsDisk: true,
  },
  'wrong attributes': {
    files: {
      'data.json': data,
      'bad.json': '{',
      'a.ts': '',
      'a.mjs': '',
      '1.ts': `import './a.ts' with { type: 'json' }`,
      '2.ts': `import './a.mjs' with { type: 'json' }`,
      '3.ts': `import './data.json' with { type: 'css' }`,
      '4.ts': `import './data.json' with { type: 'json', mode: 'x' }`,
      '5.ts': `import './bad.json' with { type: 'json' }`,
      '6.ts': `await import('./a.ts', { assert: { type: 'json' } })`,
      'main.ts': `export const result = [];
        for (const n of [1, 2, 3, 4, 5, 6])
          await import('./' + n + '.ts').catch((e) => result.push(e.name, /\\.(ts|mjs|json)/.test(e.message)));`,
    },
    result: [...Array(4).fill(['TypeError', true]).flat(), 'SyntaxError', true, 'TypeError', true],
    beyondNode: true,
  },
  'the order of evaluation': {
    files: {
      'log.ts': 'globalThis.log = [];',
      'a.mjs': `log.push('a');`,
      'b.ts': `import './c.mjs'; log.push('b');`,
      'c.mjs': `log.push('c'); await null; log.push('c again');`,
      'd.ts': `log.push('d');`,
      'main.ts': `import './log.ts'; import './a.mjs'; import './b.ts'; import './d.ts';
        export const result = log;`,
    },
    result: ['a', 'c', 'd', 'c again', 'b'],
  },
  'CommonJS on disk runs in its turn': {
    files: {
      'log.ts': 'globalThis.log = [];',
      'a.cjs': `log.push('a'); exports.named = 1;`,
      'main.ts': `import './log.ts'; import a, { named } from './a.cjs';
        export const result = [log, a, named];`,
    },
    result: [['a'], { named: 1 }, 1],
    needsDisk: true,
  },
  'a cycle, hoisting and the dead zone': {
    files: {
      'other.ts': `import { hoisted, early, late } from './main.ts';
        export const seen = [hoisted(), typeof early];
        try { late } catch (error) { seen.push(error.name) }
        export const read = () => late;`,
      'main.ts': `export function hoisted() { return 'hoisted' }
        export var early = 1;
        export let late = 2;
        export const result = [...seen, read()];
        import { seen, read } from './other.ts';`,
    },
    result: ['hoisted', 'undefined', 'ReferenceError', 2],
  },
  'imports at the same time': {
    files: {
      'slow.mjs': `export let value = 0; await new Promise((f) => setTimeout(f, 5)); value++;`,
      'a.ts': `export { value } from './slow.mjs';`,
      'b.ts': `export { value } from './a.ts'; import './slow.mjs';`,
      'c.mjs': `export const { value } = await import('./slow.mjs');`,
      'main.ts': `const names = ['./c.mjs', './a.ts', './b.ts', './slow.mjs', './a.ts'];
        export const result = await Promise.all(names.map(async (name) => (await import(name)).value));`,
    },
    result: [1, 1, 1, 1, 1],
  },
  'JavaScript may wait for a script': {
    files: {
      'offers.ts': `globalThis.load = () => import('./late.ts');`,
      'late.ts': 'export default 5;',
      'waits.mjs': 'export const value = (await load()).default;',
      'main.ts': `import './offers.ts'; export { value as result } from './waits.mjs';`,
    },
    result: 5,
  },
  'strict mode and read-only imports': {
    files: {
      'counter.mjs': counter,
      'main.ts': `import { count } from './counter.mjs';
        import * as space from './counter.mjs';
        const attempts = [() => (count = 1), () => (space.count = 1), () => (undeclared = 1)];
        export const result = [typeof this, typeof require, typeof __dirname, count];
        for (const attempt of attempts) try { attempt() } catch (error) { result.push(error.name) }`,
    },
    result: [...Array(3).fill('undefined'), 0, 'TypeError', 'TypeError', 'ReferenceError'],
  },
  'a missing export stops all of its graph': {
    files: {
      'a.mjs': 'globalThis.ran = true; export const a = 1;',
      'b.ts': 'export const b = 1;',
      '1.ts': `import { none } from './a.mjs'; none;`,
      '2.ts': `import './a.mjs'; export { none } from './b.ts';`,
      '3.ts': `import none from './b.ts'; none;`,
      'main.ts': `${failure}
        export const result = [];
        for (const n of [1, 2, 3, 1]) result.push(await failure(import('./' + n + '.ts')));
        result.push(typeof ran, (await import('./a.mjs')).a, (await import('./b.ts')).b);`,
    },
    result: [...Array(4).fill('SyntaxError'), 'undefined', 1, 1],
  },
  'a missing file spoils no other module': {
    files: {
      'a.ts': `export { b } from './b.ts';`,
      'b.ts': `import 'node:os'; export const b = 1;`,
      '1.ts': `import './a.ts'; import './none.ts';`,
      '2.ts': `import './none.mjs';`,
      '3.ts': `import 'no-such-package';`,
      'main.ts': `${failure}
        export const result = [];
        for (const n of [1, 2, 3, 1]) result.push(await failure(import('./' + n + '.ts')));
        result.push((await import('./a.ts')).b);`,
    },
    result: [...Array(4).fill('ERR_MODULE_NOT_FOUND'), 1],
  },
  'a module that threw throws the same again': {
    files: {
      'a.ts': `throw new RangeError('a');`,
      'b.mjs': `await null; throw new URIError('b');`,
      '1.ts': `import './a.ts';`,
      '2.ts': `import './a.ts';`,
      '3.ts': `import './b.mjs';`,
      '4.ts': `import './b.mjs';`,
      'main.ts': `${failure}
        export const result = [];
        for (const n of [1, 2, 1, 3, 4, 3]) result.push(await failure(import('./' + n + '.ts')));`,
    },
    result: [...Array(3).fill('RangeError'), ...Array(3).fill('URIError')],
  },
  'CommonJS that throws is heard of once': {
    files: {
      'a.cjs': `throw new RangeError('a');`,
      '1.ts': `import './a.cjs';`,
      'main.ts': `${failure}
        export const result = await failure(import('./1.ts'));
        await new Promise(setImmediate);`,
    },
    result: 'RangeError',
    beyondNode: true,
  },
  'an export named then': {
    files: {
      'a.mjs': 'export const then = () => 1;',
      'main.ts': `import { then } from './a.mjs'; export const result = then();`,
    },
    result: 1,
  },
  'URLs and import.meta.resolve': {
    files: {
      'a b.ts': counter,
      'main.ts': `import { add } from './a b.ts';
        add();
        const url = new URL('./a b.ts', import.meta.url);
        export const result = [
          (await import(url)).count,
          (await import(import.meta.resolve('./a b.ts'))).count,
          import.meta.resolve('./main.ts') === import.meta.url,
          import.meta.resolve('os'),
        ];`,
    },
    result: [1, 1, true, 'node:os'],
  },
  'a require and a __dirname of its own': {
    files: {
      'data.json': data,
      'main.ts': `import { createRequire } from 'node:module';
        import { fileURLToPath } from 'node:url';
        const require = createRequire(import.meta.url);
        const __dirname = fileURLToPath(new URL('.', import.meta.url));
        export const result = require(__dirname + 'data.json').unit;`,
    },
    result: 'kg',
    needsDisk: true,
  },
  'a query makes another instance': {
    files: {
      'a.ts': `${counter} export const query = new URL(import.meta.url).search;`,
      'main.ts': `import { add } from './a.ts';
        import { count, query } from './a.ts?again';
        add();
        export const result = [count, query];`,
    },
    result: [0, '?again'],
    needsDisk: true,
  },
  "a package's own names, and a link": {
    files: {
      'package.json': '{ "imports": { "#a": "./a.ts" } }',
      'a.ts': counter,
      'main.ts': `import { symlinkSync } from 'node:fs';
        import { add } from './a.ts';
        import { count } from '#a';
        add();
        symlinkSync('./a.ts', new URL('./link.ts', import.meta.url));
        export const result = [count, (await import('./link.ts')).count];`,
    },
    result: [1, 1],
    needsDisk: true,
  },
};
