import { type Int, type ListModel, type ModelChange, signal, TreeModel } from 'qtnode';

interface Row {
  key: Int;
  weight: Int;
}

/** The plain counterpart of a row and its children. */
interface Plain extends Row {
  children: Plain[];
}

/** Makes the same random edits to a model and to plain arrays. */
export class RandomEdits {
  readonly model = new TreeModel<Row>([], { create: () => this.#row() });
  readonly between = signal();
  #plain: Plain[] = [];
  #seed: number;
  #lastKey = 0;
  #fromQt = true;

  constructor(
    seed: Int,
    private readonly nested: boolean,
  ) {
    this.#seed = seed;
    this.model.changed.connect((change) => this.#fromQt && this.#follow(change));
  }

  /** The plain arrays, in the form in which the test prints a Qt model. */
  expected(): string {
    const print = (rows: Plain[]): string =>
      rows.map(({ key, weight, children }) => `${key}:${weight}(${print(children)})`).join('');
    return print(this.#plain);
  }

  edit(times: Int): void {
    this.#fromQt = false;
    for (let i = 0; i < times; i++) {
      let [list, plain] = [this.model, this.#plain];
      while (this.nested && plain.length > 0 && this.#below(3) === 0) {
        const index = this.#below(plain.length);
        [list, plain] = [list.childrenAt(index), plain[index].children];
      }
      this.#editOnce(list, plain);
    }
    this.#fromQt = true;
  }

  #editOnce(list: ListModel<Row>, plain: Plain[]): void {
    const at = this.#below(plain.length + 1);
    const count = this.#below(Math.min(4, plain.length - at + 1));
    const rows = Array.from({ length: this.#below(20) === 0 ? 200 : this.#below(4) }, () =>
      this.#row(),
    );
    const leaves = rows.map((row) => ({ ...row, children: [] }));
    const weight = this.#below(50);
    const byWeight = (a: Row, b: Row) => a.weight - b.weight;
    const edits = [
      () => (list.push(...rows), plain.push(...leaves)),
      () => (list.insert(at, ...rows), plain.splice(at, 0, ...leaves)),
      () => (list.splice(at, count, ...rows), plain.splice(at, count, ...leaves)),
      () => (list.remove(at, count), plain.splice(at, count)),
      () => (list.pop(), plain.pop()),
      () => (list.sort(byWeight), plain.sort(byWeight)),
      () => at < plain.length && (list.at(at).weight = plain[at].weight = weight),
      () => at < plain.length && (list.update(at, { weight }), (plain[at].weight = weight)),
      () =>
        at < plain.length && list.set(at, { key: plain[at].key, weight: plain[at].weight++ + 1 }),
      () => {
        const to = this.#below(plain.length - count + 1);
        if (count > 0) list.move(at, to, count);
        plain.splice(to, 0, ...plain.splice(at, count));
      },
      () => {
        const kept = [...plain.filter(() => this.#below(3) > 0), ...leaves];
        for (let i = this.#below(kept.length); i > 0; i--)
          kept.splice(this.#below(kept.length), 0, ...kept.splice(this.#below(kept.length), 1));
        if (kept.length > 0) kept[0].weight = weight;
        list.assign(
          kept.map(({ key, weight }) => ({ key, weight })),
          ({ key }) => key,
        );
        plain.splice(0, Infinity, ...kept);
      },
      () => this.between.emit(),
      () => plain.length > 100 && (weight % 2 ? list.clear() : list.reset(), plain.splice(0)),
    ];
    edits[this.#below(edits.length)]();
  }

  /** Repeats an edit from Qt, as the model tells of it. */
  #follow(change: ModelChange): void {
    const plain = this.#plain;
    if (change.kind === 'set') Object.assign(plain[change.index], this.model.at(change.index));
    if (change.kind === 'insert')
      plain.splice(change.index, 0, { ...this.model.at(change.index), children: [] });
    if (change.kind === 'remove') plain.splice(change.index, change.count);
    if (change.kind === 'move')
      plain.splice(change.to, 0, ...plain.splice(change.from, change.count));
  }

  #row(): Row {
    return { key: ++this.#lastKey, weight: this.#below(50) };
  }

  #below(limit: number): number {
    this.#seed = (Math.imul(this.#seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#seed / 2 ** 32) * limit);
  }
}
