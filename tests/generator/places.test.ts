// Problems of the configuration and of bundling point at their cause.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { type Files, generate } from './generate';

/** `^` in one of the files marks where the only problem must point. */
function blames(name: string, message: RegExp, marked: Record<string, string>): void {
  test(name, async () => {
    const [file, text] = Object.entries(marked).find(([, content]) => content.includes('^'))!;
    const lines = text.slice(0, text.indexOf('^')).split('\n');
    const files: Files = { 'index.ts': '', ...marked, [file]: text.replace('^', '') };
    const { problems } = await generate(files);
    const places = problems.map((problem) => problem.split(': ')[0]);
    assert.equal(places, [`${file}:${lines.length}:${lines.at(-1)!.length + 1}`], problems.join());
    assert.match(problems[0], message);
  });
}

blames('a missing base of a base', /TS5083/, {
  'tsconfig.json': '{ "extends": ["./a.json", "./b.json"] }',
  'a.json': '{}',
  'b.json': '{\n"extends": ^"./missing.json" }',
});
blames('a cycle of bases', /TS18000/, {
  'tsconfig.json': '{\n"extends": ^"./b.json" }',
  'b.json': '{ "extends": "./tsconfig.json" }',
});
blames('an inherited pattern', /TS5010/, {
  'tsconfig.json': '{ "extends": "./b.json" }',
  'b.json': '{\n"include": ["src", ^"a/**"] }',
});
blames('an entry of paths that is no array', /must have an array of strings/, {
  'tsconfig.json': '{ "compilerOptions": {\n"paths": { ^"a": "./b" } } }',
});
blames('an option that only the bundler refuses', /Invalid pattern/, {
  'tsconfig.json': '{ "extends": "./b.json" }',
  'b.json': '{ "compilerOptions": {\n"paths": { ^"a**": ["./*"] } } }',
});

const requiring = "export const all: unknown = require('p');";
blames("a package's broken manifest", /Unexpected "}" in JSON/, {
  'index.ts': requiring,
  'node_modules/p/index.js': '',
  'node_modules/p/package.json': '{ "a":\n^}',
});
blames('the broken manifest of a dependency that is left out', /Unexpected "}" in JSON/, {
  'index.ts': requiring,
  'node_modules/p/index.js': 'exports.folder = __dirname;',
  'node_modules/p/package.json': '{ "dependencies": { "q": "1" } }',
  'node_modules/q/package.json': '{ "a":\n^}',
});

blames('a column after barriers and wide characters', /Could not resolve/, {
  'index.ts': `export class A {
    x = 1;
    f(): unknown { this.x = 2; return ['ééé', require(^'./missing')]; }
  }`,
});

const referencing = {
  'index.ts': "export { x } from './lib/a';",
  'tsconfig.json': '{ "files": ["index.ts"], "references": [{ "path": "./lib" }] }',
  'lib/tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
};
blames('an import in a project with other options', /Could not resolve/, {
  ...referencing,
  'lib/a.ts': "interface A {\n  a: 1;\n}\nexport const x: unknown = require(^'./missing');",
});
blames('a fault in compiling such a project', /already been declared/, {
  ...referencing,
  'lib/a.ts': 'export const x = 1;\n// @ts-ignore\nlet z; let ^z;',
});

test.run();
