import { type Int, ListModel, TableModel, TreeModel } from 'qtnode';

export interface Task {
  title: string;
  rank: Int;
  note: string;
  hidden: Int;
}

const task = (title: string): Task => ({ title, rank: 1, note: '', hidden: 0 });

export class Board {
  readonly #first = task('a');
  readonly table = new TableModel([this.#first, task('b'), task('c'), task('d')], {
    draggable: true,
    columns: [
      { key: 'title', editable: true },
      { key: 'rank', editable: true },
      { key: 'note', editable: true },
    ],
    validate: (edit) => edit.kind !== 'move' || !this.isLocked,
  });
  readonly fixed = new ListModel([task('a')]);
  readonly tree = new TreeModel(['a', 'b'], {
    draggable: true,
    children: (name) => (name.length > 1 ? [] : [`${name}1`, `${name}2`]),
  });
  isLocked = false;

  update(patch: unknown): void {
    this.table.update(0, patch as Partial<Task>);
  }

  /** Where the very object that was first is now. */
  findFirst(): Int {
    return [...this.table].findIndex((row) => row === this.#first);
  }
}
