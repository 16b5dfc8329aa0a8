// Code that a careless barrier would change. Each case notes what it evaluates, and in which order.
// prettier-ignore
export const cases: Record<string, (note: <T>(value: T) => T) => unknown> = {
  order(note) {
    const box = { get inner() { return note({ set x(v: number) { note(`set ${v}`); } }); } };
    return (box.inner[note('x') as 'x'] = note(1));
  },
  reassigned(note) {
    const first: { next?: object } = {};
    let node = first;
    node.next = node = { next: undefined };
    return note([first, node]);
  },
  noSemicolons(note) {
    const a = { b: { c: 1 }, list: [1] }
    a.b.c++
    note(a.b.c)
    a.list.push(2)
    if (a.b.c) a.b.c = 3
    else a.b.c = 4
    return a
  },
  chains(note) {
    const none = note(undefined) as { list: number[]; get(): { list: number[] } } | undefined;
    const some = { list: [1], get() { return this; } } as typeof none;
    return [none?.list.push(note(1)), none?.get().list.sort().length, some?.get().list.push(2),
      some?.list!.reverse().at(0), delete none?.get().list[0], some?.list.length, none?.list[note(0)].toFixed()];
  },
  chainThatFails() {
    const some = {} as { list: number[] } | undefined;
    try { return some?.list.push(1); } catch (error) { return (error as Error).message; }
  },
  patterns(note) {
    const o = { a: 0, b: [0, 0], rest: {} };
    [o.b[1], o.b[0] = 5, ...o.b] = [note(1), undefined, 7];
    ({ a: o.a = note(2), ...o.rest } = { c: 3 } as { a?: number });
    for (o.a of [8, 9]) note(o.a);
    const found = { key: { name: '' } };
    for (found.key.name in { k: 1 }) note(found.key.name);
    return o;
  },
  logical(note) {
    const o = { a: 0, b: 1 as number | undefined, f: undefined as (() => void) | undefined };
    o.a ||= note(2); o.a &&= note(3); o.b ??= note(4);
    o.f ??= () => {};
    return [o, o.f.name];
  },
  labels(note) {
    const grid = [[0, 0], [0, 0]];
    outer: for (let y = 0; y < 2; y++)
      inner: for (let x = 0; x < 2; x++) {
        if (x > y) continue outer;
        grid[y][x] = x + y + 1;
        if (x === 1) break inner;
      }
    let i = 0;
    do grid[0][i] *= 2; while (++i < 2)
    if (i) while (i--) grid[1][i]--; else note('never');
    return grid;
  },
  generators(note) {
    const o = { a: 0, list: [] as number[] };
    function* fill(): Generator<number, void, number> { for (;;) o.list.push(o.a += yield o.a); }
    const steps = fill();
    return [steps.next(), steps.next(2), steps.next(note(3)), o];
  },
  defaults(note) {
    const o = { a: { b: 1 } };
    const f = (x = o.a.b++, y = () => (o.a.b += x)) => y();
    class Holder { value = o.a.b++; static kept = (o.a.b *= 2); static { o.a.b--; } }
    return [f(), note(new Holder().value), Holder.kept, o];
  },
  inheritance(note) {
    class Base { #own = 2; get own() { return this.#own; } x = 1; set y(v: number) { note(v); } m() { return this.x; } }
    class Heir extends Base {
      list = [super.m()];
      constructor(readonly given: number[]) { given.push(1); super(); this.list.push(2); }
      override m() { super.y = 5; return super.m() + this.list.length; }
    }
    return new Heir([]).m() + new Heir([]).own;
  },
  receivers(note) {
    const o = { name: 'o', who() { return this?.name; }, tag(text: TemplateStringsArray) { return this.name + text[0]; }, Made: class { n = 1; } };
    const holder = { o };
    return [holder.o.who(), (holder.o.who)(), holder?.o.who?.(), holder.o.tag`!`, new holder.o.Made().n, note(typeof holder.o.who)];
  },
  primitives() {
    const text = 'abc' as unknown as { x?: number; length: number; fill?(): void };
    const failure = (work: () => unknown) => { try { return work(); } catch (error) { return (error as Error).name; } };
    return [delete text.x, text.length ||= 1, failure(() => (text.x = 1)), failure(() => Object.assign(5, {})), text.fill?.()];
  },
  frozen() {
    const list = Object.freeze([1]) as number[];
    try { list.push(2); } catch (error) { return (error as Error).message; }
    return list;
  },
  arrows() {
    const o = { a: 1, list: [3, 1] };
    const make = () => () => ({ a: o.a++ });
    const pick = (on: boolean) => on ? o.list.sort() : (x: number) => o.a = x;
    return [make()(), pick(true), (pick(false) as (x: number) => number)(7), `${o.list}`, -o.list.length];
  },
};

export function runCases(all = cases): string {
  const outcomes = Object.entries(all).map(([name, run]) => {
    const notes: unknown[] = [];
    const result = run((value) => (notes.push(typeof value === 'object' ? '{}' : value), value));
    return `${name}: ${JSON.stringify([result, notes])}`;
  });
  return outcomes.join('\n');
}
