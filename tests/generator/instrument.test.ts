import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { generate, load } from './generate';

const awkward = `
  import { Plain } from './plain.js'
  export class Terse {
    early = 0
    #first = 1 // a comment
    #second = this.#first + 1 /* another */
    #definite!: number
    #optional?: string
    #bare
    #arrow = () => this.#first
    #inner = class { #deep = 3; value = this.#deep }
    static #count = 10
    static shared = Terse.#count
    accessor #auto = 4;
    ['computed'] = 5
    late = this.#second
    constructor(public given = 6) { this.#bare = 'bare' }
    run(): unknown {
      this.#first++
      this.#definite = 7
      this.#optional ??= 'set';
      [this.#second] = [8]
      Terse.#count += 1
      this.#auto *= 5
      return [this.#arrow(), new this.#inner().value, #first in this, this.#bare]
    } // the last line
  }
  export const Expression = class { #own = 1; bump() { return ++this.#own } }
  const mixin = <T extends new (...args: any[]) => object>(Base: T) =>
    class extends Base { #mixed = 30; mix() { return ++this.#mixed } }
  export class Mixed extends mixin(Plain) {}
  export class Empty{}`;

for (const useDefineForClassFields of [true, false])
  test(`tracks fields in awkward syntax, with useDefineForClassFields ${useDefineForClassFields}`, async () => {
    const generated = await generate({
      'index.ts': awkward,
      'plain.js': 'export class Plain { constructor() { this.assigned = 1; } }',
      'tsconfig.json': JSON.stringify({
        compilerOptions: { useDefineForClassFields, allowJs: true },
      }),
    });
    const { entry, writes } = await load(generated);
    const terse = new entry.Terse();
    assert.equal(terse.run(), [2, 3, true, 'bare']);
    assert.is(new entry.Expression().bump(), 2);
    assert.is(new entry.Mixed().mix(), 31);
    assert.equal(writes, ['bare', 2, 7, 'set', 8, 11, 20, 2, 31]);
    assert.equal({ ...terse }, { early: 0, computed: 5, late: 2, given: 6 });
  });

test('fields keep their order, their names and their `this`', async () => {
  const { entry, writes } = await load(
    await generate({
      'index.ts': `
        class Base { seen: unknown[] = []; constructor(readonly base = 0) {} }
        export class Derived extends Base {
          #secret = 1;
          #whose = function (this: unknown) { return this; };
          #maybe?: { n: number };
          private readonly handler = () => {};
          constructor(public a = 1, private readonly b=2) {
            super(a + b)
            this.seen.push(this.a, this.b);
          }
          run(): unknown {
            const outer = this;
            const inner = new (class { #secret = 5; #own = this.#secret; own = this.#own })();
            const reader = new (class { copy = outer.#secret })();
            return [this.#whose() === this, (this.#whose as Function)!() === this, this.#maybe?.n,
              inner.own, reader.copy, (outer as any).#secret, this.handler.name];
          }
        }`,
    }),
  );
  const derived = new entry.Derived();
  assert.equal(derived.run(), [true, true, undefined, 5, 1, 1, 'handler']);
  assert.equal(Object.keys(derived), ['base', 'seen', 'a', 'b', 'handler']);
  assert.equal([derived.base, derived.seen, writes], [3, [1, 2], []]);
});

test('a decorator sees the value of a private field', async () => {
  const { entry, writes } = await load(
    await generate({
      'index.ts': `
        const doubled = (_: undefined, _context: unknown) => (value: number) => 2 * value;
        const kept = <T>(value: T, _context: unknown) => value;
        @kept export class Decorated {
          @doubled #hidden = 2;
          @doubled shown = 3;
          @kept bump() { return ++this.#hidden + this.shown; }
        }`,
    }),
  );
  assert.is(new entry.Decorated().bump(), 11);
  assert.equal(writes, [5]);
});

test('experimental decorators still run', async () => {
  const { entry, writes } = await load(
    await generate({
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
      'index.ts': `
        export const seen: string[] = [];
        const noted = (_: object, name: string) => void seen.push(name);
        export class Old { @noted shown = 1; #hidden = 1; bump() { this.#hidden++; } }`,
    }),
  );
  new entry.Old().bump();
  assert.equal([entry.seen, writes], [['shown'], [2]]);
});

test.run();
