// What the generator says about a user's header or rules that are wrong.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generateBindings } from '../../src-ts/bindings/generate';
import { outputOf } from '../../src-ts/setup/run';

const folder = mkdtempSync(join(tmpdir(), "qtnode's headers $"));
const flags = [`-I${outputOf(['qmake6', '-query', 'QT_INSTALL_HEADERS']).trim()}`];

function generate(header, rules) {
  const [headers, file] = [[join(folder, 'box.h')], join(folder, 'rules.ts')];
  writeFileSync(headers[0], header);
  writeFileSync(file, `export default ${rules ?? '{}'};`);
  const module = { name: 'box', headers, rules: file };
  const { problems } = generateBindings(
    { module, uses: [], castxml: 'castxml', flags, parts: 1 },
    folder,
  );
  return problems.map(({ severity, message }) => `${severity}: ${message}`).join('\n');
}

const box = 'struct Box { int size(int index) const; void put(Box *other); };';

test('a header that does not compile is named with its line', () => {
  assert.match(
    generate('\nstruct Box { nothing size; };'),
    /^error: .*cannot be read[^]*box\.h:2:.*unknown type name 'nothing'/,
  );
});

test('a rule of the wrong form is refused', () => {
  assert.match(
    generate(box, "{ members: { 'Box::put': { take: [1] } } }"),
    /^error: .*'Box::put' has 'take', which is none of/,
  );
  assert.match(
    generate(box, "{ members: { 'Box::put': { takes: 1 } } }"),
    /^error: .*must be of the type array/,
  );
  assert.match(generate(box, '{ members: '), /^error: .*rules\.ts/);
});

test('a rule that would do nothing is refused', () => {
  const errors = generate(
    box,
    "{ members: { 'Box::putt': { takes: [1] }, 'Box::put': { takes: ['otter'] } } }",
  );
  assert.match(errors, /error: .*'Box::putt' matches nothing/);
  assert.match(errors, /error: .*'Box::put' names the parameter otter/);
});

test('what C++ refuses is left out, and the rest is bound', () => {
  const notes = generate(
    box,
    "{ members: { 'Box::size': { requires: { '$1 < self.count()': 'no' } } } }",
  );
  assert.match(
    notes,
    /Box::size\(int\) const is not bound: C\+\+ refuses it: no member named 'count'/,
  );
  assert.match(readFileSync(join(folder, 'declarations.d.ts'), 'utf8'), 'put(other:');
});

test.after(() => rmSync(folder, { recursive: true }));
test.run();
