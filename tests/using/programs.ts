/** Each is a module, or several of which the first is imported. They tell `log` what happens. */
export const programs: Record<string, string | string[]> = {
  block: `{ using a = open('a'), b: Disposable = open('b'); log('in'); } log('out');`,
  noSemicolons: `{
    using a = open('a')
    let c = 1, d = 2
    using b = ((p, q = 1) => open('b'))(c, d = 3), e = { const: open('e') }.const
    const [, f = 1] = [], g = 2
  }`,
  nothing: `{ using a = null, b = undefined, c = open('c'); log(a, b); }`,
  functions: `
    function f() { using a = open('a'); return g(); function g() { log('g'); return 1; } }
    const h = () => { using a = open('h'); { using a = open('inner'); } };
    class A { static { using s = open('static'); } }
    class B extends A { constructor(public x = 1) { super(); using c = open('new'); } }
    log(f(), h(), new B().x);`,
  generator: `function* g() { using a = open('a'); yield 1; yield 2; } for (const x of g()) break;`,
  forOf: `
    outer: for (using a of [open('a'), null, open('b')])
      for (using b of [open(\`(\${'c'})\`), open('d')]) { if (!a) continue outer; log('turn'); }
    for (using a of [open('e'), open('f')]) break
    log('end')`,
  forInit: `let i = 0; for (using a = open('a'), b = open('b'); i < 2; i++) { log(i); continue; }`,
  inACase: `switch (1) { case 1: { using a = open('a'); } default: log('next'); }`,
  bodyThrows: `{ using a = open('a'); throw undefined; }`,
  initialiserThrows: `{ using a = open('a'), b = JSON.parse('{'); }`,
  allThrow: `{ using a = broken('a'), b = open('b'), c = broken('c'); throw 'body'; }`,
  disposalBeatsReturn: `(() => { using a = broken('a'); return 1; })();`,
  noObject: `{ using a = open('a'), b = 1; }`,
  noMethod: `{ using a = slow('a'); }`,
  noFunction: `{ await using a = { [Symbol.asyncDispose]: 1 }; }`,
  methodIsReadOnce: `{ using a = open('a'); a[Symbol.dispose] = () => log('other'); }`,
  awaited: `async function f() { await using a = slow('a'), b = open('b'); using c = open('c'); } await f(); log('out');`,
  awaitedNull: `const f = async (x) => { if (x) return log('early'); { await using a = null; } log('late'); };
    const all = [f(false), f(true)]; log('sync'); await Promise.all(all);`,
  awaitedThrows: `{ await using a = slow('a', true), b = broken('b'); throw 'body'; }`,
  awaitedLoops: `for await (await using a of [slow('a')]) for (using b of [open('b')]) log('turn');`,
  topLevel: [
    `import { a, b, count, bump } from './1.ts'; bump(); log('importer', typeof a, b, count);`,
    `#!/usr/bin/env node
    using a = open('a'); export { a }; export const b = 2; export let count = 0;
    export function bump() { count++; }
    await using c = slow('c'); // The end`,
  ],
  topLevelThrows: `using a = broken('a'); await using b = slow('b'); throw 'body';`,
  importThrows: [
    `import './1.ts'; using a = open('a');`,
    `using b = open('b'); await 0; throw 'b';`,
  ],
  siblingThrowsLater: [
    `import './1.ts'; import './2.ts';`,
    `using a = open('a'); await new Promise(setImmediate); throw 'late';`,
    `await 0; throw 'early';`,
  ],
  onlyAWord: `let using = [1], x; log('using x = 1', \`using y = \${using[0]}\`); /* using z = 2 */
    using
    x = 2; for (using of [3]) log(using, x);`,
};
