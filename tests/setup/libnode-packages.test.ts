import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { libnodePackages } from '../../src-ts/setup/libnode-packages';

const test = suite('libnode packages');

// In the form that `apt-cache depends` prints.
const dependencies: Record<string, string[]> = {
  'libnode-dev': ['  Depends: libssl-dev', '  Depends: libuv1-dev', '  Depends: libnode108'],
  'libuv1-dev': ['  Depends: libuv1'],
  libnode108: [
    '  PreDepends: libc6',
    '  Depends: libc-ares2',
    ' |Depends: libnew',
    '  Depends: libold',
    '  Depends: <node-lexer>',
    '    node-acorn',
  ],
  'node-acorn': [' |Depends: <nodejs:any>', '    nodejs', '  Depends: nodejs'],
};

function depends(names: readonly string[]): string {
  return names.flatMap((name) => [name, ...(dependencies[name] ?? [])]).join('\n');
}

test('takes libuv, the JavaScript and the missing libraries, but no node program', () => {
  assert.equal(libnodePackages(depends, new Set(['libc6', 'libold', 'libuv1', 'node-acorn'])), [
    'libc-ares2',
    'libnode-dev',
    'libnode108',
    'libuv1',
    'libuv1-dev',
    'node-acorn',
  ]);
});

test('takes the first alternative when none is installed', () => {
  const packages = libnodePackages(depends, new Set());
  assert.ok(packages.includes('libnew'));
  assert.not.ok(packages.includes('libold'));
});

test('says so when apt has no libnode', () => {
  assert.throws(() => libnodePackages(() => '', new Set()), /apt does not know libnode-dev/);
});

test.run();
