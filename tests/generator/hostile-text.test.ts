import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { docComment } from '../../src-ts/emit/code';
import { generate, load } from './generate';

test('a doc comment cannot leave its lines', () => {
  assert.equal(docComment('a\\\nb ??/ \r#error\u2028c\0\u202E\\  '), [
    '/// a\\.',
    '/// b ??/.',
    '/// #error',
    '/// c  \\.',
  ]);
});

test('strings stay out of the C++, and names stay names', async () => {
  const text = '"); INJECTED */ `${x}` \\ \n\u2028 </script>';
  const literal = JSON.stringify(text);
  const generated = await generate({
    'index.ts': `export enum Kind { a = ${literal} }
      export class Holder {
        value: ${literal} | 'b' = ${literal};
        ${literal} = Kind.a;
        get copy(): Kind { return this[${literal}]; }
        reset(): void { this[${literal}] = Kind.a; }
      }`,
  });
  const { entry, written } = await load(generated);
  const holder = new entry.Holder();
  holder.reset();
  assert.equal([holder.value, holder.copy], [text, text]);
  assert.equal(written, [[text, holder]]);
  assert.not.match(generated.header, /\bINJECTED\b|[`$\\]/);
});

test.run();
