// Only part of a bundle is parsed. The edits must come out as they do when all of it is.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { editOutput, parseOutput } from '../../src-ts/bundle/edited-output';
import { findLocationUses, locationMarks } from '../../src-ts/bundle/location-uses';
import { outlineOf } from '../../src-ts/bundle/outline';
import { PackagePlan } from '../../src-ts/bundle/package-plan';
import { ParsedOutput } from '../../src-ts/bundle/parsed-output';
import type { Sources } from '../../src-ts/model/sources';
import { packageRoot } from '../../src-ts/setup/package-root';
import { scratchFolder } from '../setup/scratch-folder';

function assertSameAsWhole(folder: string, contents: string): void {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    outfile: 'bundle.js',
    write: false,
    bundle: true,
    platform: 'node',
    format: 'esm',
    keepNames: true,
    banner: { js: 'async () => { try {' },
    footer: { js: '} catch {} };' },
    define: locationMarks,
    sourcemap: 'external',
    metafile: true,
    logLevel: 'silent',
  });
  const [map, code] = outputFiles.map(({ text }) => text);
  const plan = new PackagePlan([], { entry: join(folder, 'index.ts') } as Sources);
  const outcome = (output: ParsedOutput): string[] => [
    ...findLocationUses(output).map((use) => JSON.stringify({ ...use, node: use.node.getStart() })),
    ...Object.values(editOutput(output, map, plan, folder)),
  ];
  const whole = new ParsedOutput(code, /\n/, metafile, folder);
  assert.equal(outcome(parseOutput(code, metafile, folder)), outcome(whole));
}

test('blanks the bodies that hold nothing wanted, and moves nothing', () => {
  const code = 'if (a) {\n  if (b) {\n    dull();\n  }\n  wanted();\n} else {\n  dull();\n}\n';
  const { text } = outlineOf(code, /wanted/);
  assert.is(text.length, code.length);
  assert.is(text.replace(/\/\/ *\n */g, ''), 'if (a) {\n  if (b) {}\n  wanted();\n} else {}\n');
});

test('is not misled by the lines of a template or a comment, or by a pattern', () => {
  for (const code of [
    'if (a) {\n  f(`\n}`);\n}\n',
    'if (a) {\n  /*\n} */\n}\n',
    'f(`\nif (a) {\n  ${g(function() {\n    wanted();\n})}`);\n',
    'var {\n  a,\n  b\n} = c;\n',
  ])
    assert.is(outlineOf(code, /wanted/).text, code);
});

test('finds the variables that only blanked bodies mention', () => {
  const folder = scratchFolder({
    'first.mjs': `export function twice() { return 1; } export function set() { return 2; }
      export class Shape { is() { return 'first'; } } export function größe() { return 1; }`,
    'second.mjs': `import { Shape as Other, twice as once } from './first.mjs';
      export function twice(n) { if (n) { return twice(n - 1); } return 0; }
      export function set() { return 1; }
      export function change() { if (once()) { set = null; } }
      export function größe(n) { if (n) { return größe(0); } }
      export class Shape { other() { return new Other(); } }
      export class Own { copy() { if (this) { return new Own(); } } }
      export class Short { copy() { return { Short }; } }`,
    'sloppy.cjs': `exports.late = function () { if (this) { return [...require('./first.mjs').all]; } };
      exports.dir = function () { if (this) { return module.filename + __dirname; } };`,
    'loader.mjs': `import { createRequire } from 'node:module';
      const fetchIt = createRequire(import.meta.url);
      export function load(name) { if (name) { return fetchIt(name); } }
      export function path() { if (load) { return './plugins/'; } }`,
  });
  const files = ['first.mjs', 'second.mjs', 'sloppy.cjs', 'loader.mjs'];
  const imports = files.map((file, i) => `import * as m${i} from './${file}'; use(m${i});`);
  assertSameAsWhole(folder, imports.join('\n'));
  // Nothing is required here, so no module is wrapped.
  assertSameAsWhole(folder, imports.slice(0, 2).join('\n'));
});

for (const name of ['mqtt', 'rxjs', 'mobx', 'xstate', 'x11', 'chrome-remote-interface'])
  test(`edits ${name} as a whole parse does`, () =>
    assertSameAsWhole(packageRoot, `import * as all from '${name}'; use(all);`));

test.run();
