import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate } from './generate';

test('a tag that cannot do what it says is an error at its member', async () => {
  const { problems } = await generate({
    'index.ts': `export class A {
      /** @qmlDefault */ first = '';
      /** @qmlDefault */ second = '';
      /** @qmlRequired */ readonly fixed = '';
      /** @qmlRequired */ private hidden = '';
      /** @qmlCompleted */ needy(_: string) {}
      /** @qmlCompleted */ field = '';
      /** @qmlCompleted */ #secret() {}
      /** @qmlCompleted */ static shared() {}
    }`,
  });
  assert.equal(problems.map((problem) => problem.replace(/:\d+: error/, '')).sort(), [
    'index.ts:3: A.second: @qmlDefault needs to be the only one in its class, and first has it too',
    'index.ts:4: A.fixed: @qmlRequired needs a public property that QML can write',
    'index.ts:5: A.hidden: @qmlRequired needs a public property that QML can write',
    'index.ts:6: A.needy: @qmlCompleted needs a method that needs no arguments',
    'index.ts:7: A.field: @qmlCompleted needs a method that needs no arguments',
    'index.ts:8: A.#secret: @qmlCompleted needs a method with a plain name, which may be `private`',
    'index.ts:9: A.shared: @qmlCompleted needs a member that is not static',
  ]);
});

test("only qtnode's own Color and Point are Qt's", async () => {
  const { header } = await generate({
    'index.ts': `type Color = string;
      export interface Point { x: number; y: number }
      /** Not a QColor. */
      export class A { tint: Color = ''; at?: Point }`,
  });
  assert.not.match(header, 'QtGui');
  assert.not.match(header, 'QPointF');
});

test.run();
