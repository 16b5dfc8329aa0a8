import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';

const root = resolve(__dirname, '../..');
const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .map((name) => join(root, folder, name));
const squeezed = (text: string) => text.replace(/\s+/g, '');

const built = ['tests', 'examples', 'template']
  .flatMap((folder) => filesIn(folder, /\.(ts|cpp|h|qml|txt)$/))
  .map((path) => squeezed(readFileSync(path, 'utf8')));

for (const page of [join(root, 'README.md'), ...filesIn('docs', /\.md$/)]) {
  const text = readFileSync(page, 'utf8');

  test(`the snippets of ${page} are code that is built`, () => {
    for (const [, snippet] of text.matchAll(/^```(?:ts|cpp|qml|cmake)\n(.*?)^```/gms)) {
      // A blank line may stand for lines that the snippet leaves out.
      const parts = snippet.split('\n\n').map(squeezed);
      assert.ok(
        built.some((file) => parts.every((part) => file.includes(part))),
        `no test or example has:\n${snippet}`,
      );
    }
  });

  test(`the links of ${page} lead somewhere`, () => {
    const prose = text.replace(/^```.*?^```/gms, '');
    for (const [, target] of prose.matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]+)/g))
      assert.ok(existsSync(resolve(dirname(page), target)), `${target} is missing`);
  });
}

test.run();
