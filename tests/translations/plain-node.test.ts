import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tr } from '../../adapter/qtnode';

test('tr gives the source text in plain Node', () => {
  assert.is(tr('Open', { context: 'Menu', disambiguation: 'verb' }), 'Open');
  assert.is(tr('%n of %Ln', { n: 0 }), '0 of 0');
  assert.is(tr('%n stays'), '%n stays');
});

test('tr puts arguments in as text', () => {
  assert.is(tr('%2 %1 %3 100%', { args: ['%2', '$&'] }), '$& %2 %3 100%');
});

test('tr refuses a count that Qt cannot take', () => {
  for (const n of [-1, 1.5, NaN, 2 ** 31])
    assert.throws(
      () => tr('%n', { n }),
      (error: unknown) => error instanceof RangeError,
    );
});

test.run();
