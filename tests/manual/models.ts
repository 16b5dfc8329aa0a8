import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { ListModel, TableModel, TreeModel, VirtualModel } from 'qtnode';

interface Todo {
  title: string;
  done: boolean;
}

export class Planner {
  readonly todos = new ListModel<Todo>([{ title: 'Write', done: false }], {
    validate: (edit) => !(edit.kind === 'set' && edit.key === 'title' && edit.value === ''),
  });

  backlog: Todo[] = [{ title: 'Read', done: false }];

  get remaining(): number {
    return [...this.todos].filter((todo) => !todo.done).length;
  }
}

export class Views {
  readonly table = new TableModel<Todo>([{ title: 'Write', done: false }], {
    columns: [
      { key: 'title', header: 'Title', editable: true },
      { key: 'done', header: 'State', format: (todo) => (todo.done ? 'done' : 'open') },
    ],
  });

  readonly tree = new TreeModel<string>(['.'], {
    children: async (folder) => (await readdir(folder)).map((name) => join(folder, name)),
  });

  readonly squares = new VirtualModel<number>({
    count: 10_000_000,
    rows: (start, end) => Array.from({ length: end - start }, (_, i) => (start + i) ** 2),
  });
}
