import {
  type Edit,
  type Int,
  ListModel,
  signal,
  TableModel,
  TreeModel,
  VirtualModel,
} from 'qtnode';

export { RandomEdits } from './random-edits';

export interface Person {
  name: string;
  age: Int;
  tags?: string[];
  readonly id?: Int;
}

export class Task {
  done = false;
  constructor(public title: string) {}
  get label(): string {
    return this.done ? `${this.title} (done)` : this.title;
  }
}

const person = (name: string, age = 1): Person => ({ name, age });

export class Data {
  #edits: Edit<Person>[] = [];
  readonly told = signal();

  words = new ListModel(['a', 'b', 'c']);
  readonly people = new ListModel([person('Ann', 30), person('Bob', 20), person('Cy', 40)], {
    create: () => person('new'),
    validate: (edit) => {
      this.#edits.push(edit);
      if (edit.kind === 'set' && edit.value === -1) throw new RangeError('no negative ages');
      return !(edit.kind === 'remove' && edit.items.some(({ name }) => name === 'Cy'));
    },
  });
  readonly tasks = new ListModel([new Task('write'), new Task('test')]);
  readonly table = new TableModel([person('Ann', 30), person('bob', 20), person('Cy', 40)], {
    columns: [
      {
        key: 'name',
        header: 'Name',
        editable: true,
        compare: (a, b) => a.name.localeCompare(b.name),
      },
      { key: 'age', format: ({ age }) => `${age} years` },
    ],
  });
  readonly tree = new TreeModel(['now', 'later', 'broken', 'leaf'], {
    hasChildren: (path) => path !== 'leaf' && !path.includes('/'),
    children: (path) => {
      if (path === 'broken') return Promise.reject(new Error('cannot list'));
      const children = [`${path}/b`, `${path}/a`];
      return path === 'now' ? children : Promise.resolve(children);
    },
  });

  favourite?: Person;
  requests: Int = 0;
  suffix = '';
  readonly squares = new VirtualModel<{ root: Int; text: string }>({
    count: 10_000_000,
    pageSize: 100,
    cachedPages: 4,
    rows: (start, end) => (this.requests++, this.#rows(start, end)),
  });
  readonly remote = new VirtualModel<{ root: Int; text: string }>({
    count: 1000,
    pageSize: 100,
    columns: [{ key: 'root' }, { key: 'text' }],
    rows: async (start, end) => (start === 500 ? [] : this.#rows(start, end)),
  });

  get totalAge(): number {
    return [...this.people].reduce((sum, { age }) => sum + age, 0);
  }

  /** Runs the statements with this object's fields in scope. */
  run(script: string): string {
    const scope = { ...this, self: this, edits: this.#edits, person, Task, ListModel };
    return (
      JSON.stringify(new Function(...Object.keys(scope), script)(...Object.values(scope))) ?? ''
    );
  }

  #rows(start: number, end: number) {
    return Array.from({ length: end - start }, (_, i) => ({
      root: start + i,
      text: `${(start + i) ** 2}${this.suffix}`,
    }));
  }
}

export const lengthOf = (model: ListModel<Person>): Int => model.length;
export const makeWords = (): ListModel<string> => new ListModel(['made']);
