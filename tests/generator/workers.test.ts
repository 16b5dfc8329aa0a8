import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, load } from './generate';

const start = (name: string): string =>
  `import { Worker as Thread } from 'node:worker_threads';
export function start(): void { new Thread(new URL(${JSON.stringify(name)}, import.meta.url)); }`;

test('names the file and line of a missing entry', async () => {
  for (const name of ['./absent.ts', './absent.mjs', './a%2Fb.ts']) {
    const { problems, bundle } = await generate({ 'index.ts': start(name) });
    assert.equal(problems, [
      `index.ts:2:52: error: cannot find '${name}', to bundle it for a Worker`,
    ]);
    assert.is(bundle, '');
  }
});

test('checks the types of a nested entry', async () => {
  const { problems } = await generate({
    'index.ts': start('./jobs/outer.js'),
    'jobs/outer.ts': start('./inner.ts'),
    'jobs/inner.ts': "const count: number = 'one';",
  });
  assert.equal(problems, [
    "jobs/inner.ts:1:7: error: TS2322: Type 'string' is not assignable to type 'number'.",
  ]);
});

test('embeds each entry once, and depends on its files, with JavaScript unanalysed', async () => {
  const files = {
    'tsconfig.json': '{}',
    'index.ts': start('./outer.mjs'),
    'outer.mjs': start('./inner.ts').replace(': void', ''),
    'inner.ts': `import './shared'; ${start('./outer.mjs')}`,
    'shared.ts': "console.log('only in the Worker');",
  };
  const { problems, bundle, depfile } = await generate(files);
  assert.equal(problems, []);
  assert.is(bundle.split('only in the Worker').length, 2);
  for (const file of Object.keys(files)) assert.match(depfile, `/${file}`);
});

test('leaves other URLs alone', async () => {
  const { problems, bundle } = await generate({
    'index.ts': `export const urls = [
      new URL('./plugin.js', import.meta.url),
      new URL('./types.d.ts', import.meta.url),
      new URL('/scripts/a.ts', import.meta.url),
      new URL('./b.ts', 'file:///scripts/'),
    ];`,
  });
  assert.equal(problems, []);
  for (const name of ['./plugin.js', './types.d.ts', '/scripts/a.ts', './b.ts'])
    assert.match(bundle, `new URL("${name}"`);
});

test("keeps an entry's name and code as text", async () => {
  const name = 'a\'"`${b}.ts';
  const generated = await generate({
    'index.ts': start(`./${name}`),
    [name]: 'throw new Error(`"}; */ \u2028 ${1}`);',
  });
  assert.type((await load(generated)).entry.start, 'function');
});

test.run();
