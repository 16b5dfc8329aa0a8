import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { scratchFolder } from '../setup/scratch-folder';
import { qtnode } from './qtnode';

const test = suite('qtnode doctor');
const empty = scratchFolder();

test('names the missing tools, and the way to get them', () => {
  const { status, stdout, stderr } = qtnode(empty, ['doctor'], { PATH: empty });
  assert.is(status, 1);
  assert.match(stdout, /ok +Node +\d/);
  assert.match(stdout, /MISSING +CMake/);
  assert.match(stdout, /unknown +Qt/);
  assert.match(stdout, 'Ninja (on Debian: ninja-build)');
  assert.match(stderr, '`qtnode setup`');
});

test('explains a wrong LibNode_ROOT, and still reports the rest', () => {
  const { status, stdout, stderr } = qtnode(empty, ['doctor'], { LibNode_ROOT: empty });
  assert.is(status, 1);
  assert.match(stdout, /ok +Compiler/);
  assert.match(stdout, /MISSING +libnode/);
  assert.match(stderr.replace(/\s+/g, ' '), 'holds no usable libnode');
});

test.run();
