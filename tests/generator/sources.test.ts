import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { type Files, generate, load } from './generate';

const project = {
  'index.ts': `import data from '@data/words.json';
    import { word } from './plain.js';
    /** Größe,
     * in two lines. */
    export class Sign {
      #own = \`é
\`;
      get text(): string { return this.#own + data.word + word; }
    }`,
  'données/words.json': '{\n"word": "ü" }',
  'plain.js': "export const word = 'ß';\n",
  'plain.d.ts': 'export const word: string;\n',
  'tsconfig.json': '// Où\n{ "extends": "./config/base.json", /* a comma: */ }',
  'config/base.json': '{ "compilerOptions": {\n"paths": { "@data/*": ["../données/*"] } } }',
};

function saved(encode: (text: string) => string | Buffer): Files {
  return Object.fromEntries(Object.entries(project).map(([name, text]) => [name, encode(text)]));
}

const utf16 = (text: string): Buffer => Buffer.from(`\uFEFF${text}`, 'utf16le');

for (const [name, encode] of Object.entries({
  'UTF-8': (text: string) => text,
  'a byte-order mark and CRLF': (text: string) => `\uFEFF${text.replaceAll('\n', '\r\n')}`,
  'UTF-16 LE': utf16,
  'UTF-16 BE': (text: string) => utf16(text).swap16(),
}))
  test(`reads sources, JSON and a tsconfig.json with extends and paths: ${name}`, async () => {
    const generated = await generate(saved(encode));
    const { entry } = await load(generated);
    assert.is(new entry.Sign().text, 'é\nüß');
    assert.match(generated.header, '/// Größe,\n/// in two lines.\nclass Sign ');
    for (const file of Object.keys(project)) assert.match(generated.depfile, `café\\ \\#1/${file}`);
  });

test('refuses Latin-1, and UTF-16 with no mark, in any kind of file', async () => {
  const cases = [
    ['index.ts', 'latin1', '3:11'],
    ['données/words.json', 'latin1', '2:10'],
    ['plain.js', 'latin1', '1:22'],
    ['config/base.json', 'latin1', '2:32'],
    ['index.ts', 'utf16le', '1:2'],
  ] as const;
  for (const [file, encoding, place] of cases) {
    const { problems } = await generate({
      ...project,
      [file]: Buffer.from(project[file], encoding),
    });
    assert.equal(problems, [
      `${file}:${place}: error: this file is neither UTF-8 nor UTF-16 with a byte-order mark. Save it as UTF-8`,
    ]);
  }
});

test('with strict off, accepts loose code and still tells null apart', async () => {
  const { problems, header } = await generate({
    'tsconfig.json': '{ "compilerOptions": { "strict": false, "module": "commonjs" } }',
    'index.ts': `export const loose: string = null;
      export function find(key): number | null { return key; }`,
  });
  assert.equal(problems, []);
  assert.match(header, 'std::optional<double> find(const QVariant &key);');
});

test('needs no tsconfig.json or node_modules for qtnode and Node', async () => {
  const generated = await generate({
    'index.ts': `import { posix } from 'node:path';
      import type { Int } from 'qtnode';
      export default function depth(path: string): Int { return path.split(posix.sep).length; }`,
  });
  assert.is((await load(generated)).entry.default('a/b'), 2);
  assert.match(generated.header, 'int depth(const QString &path);');
});

test('takes an empty module', async () => {
  const generated = await generate({ 'index.ts': '' });
  await load(generated);
  assert.match(generated.header, 'QML_NAMED_ELEMENT(Exports)');
});

test('flattens namespaces, and makes no struct of an event map', async () => {
  const generated = await generate({
    'index.ts': `import { EventEmitter } from 'node:events';
      export * as self from './index';
      export interface Events { done: [count: number] }
      export class Job extends EventEmitter<Events> { static limit = 1 }
      export namespace Job { export namespace Deep { export const two = () => 2; } }`,
  });
  assert.is((await load(generated)).entry['Job.Deep.two'](), 2);
  assert.match(generated.header, 'double JobDeepTwo();');
  assert.match(generated.header, 'void done(double count);');
  assert.not.match(generated.header, /Events|JobLimit|[sS]elf/);
});

test('leaves out listed packages and those with an addon, and bundles the others', async () => {
  const generated = await generate(
    {
      'index.ts':
        "export const all: unknown = [require('listed'), require('built'), require('pure')];",
      'node_modules/built/package.json': '\uFEFF{ "gypfile": true }',
      'node_modules/pure/index.js': "module.exports = 'bundled';",
    },
    ['listed'],
  );
  const { entry } = await load(generated);
  assert.equal(entry.all, [{ loadedAtRunTime: 'listed' }, { loadedAtRunTime: 'built' }, 'bundled']);
});

test.run();
