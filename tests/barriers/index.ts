import { isDeepStrictEqual, inspect } from 'node:util';
import v8 from 'node:v8';
import { runInNewContext } from 'node:vm';
import { type Int, ListModel, unwrap } from 'qtnode';
import { cases, runCases } from './syntax';

export class Syntax {
  get outcome(): string {
    return runCases();
  }

  run(): string {
    return runCases();
  }

  /** Runs each case from its text, where no barrier exists. */
  runElsewhere(): string {
    return runCases(runInNewContext(`"use strict"; ({ ${Object.values(cases).join()} })`));
  }
}

interface Todo {
  title: string;
}

export class Todos {
  count: Int = 1;
  items: Todo[] = [];
  due = new Date(0);
  tags = new Map([['a', 1]]);
  readonly rows = new ListModel<Todo>();

  identities(): string {
    const todo = { title: 'a' };
    const notes = new Map([[todo, 'note']]);
    const items = [todo];
    this.items = items;
    this.rows.push(todo);
    const same = [this.items === items, this.rows.at(0) === todo, unwrap(this.items) === items];
    this.items = this.items.filter((item) => item !== todo);
    return `${same} ${this.items.length} ${notes.get(this.rows.at(0))}`;
  }

  equalities(): string {
    const { items, due, tags } = this;
    const expected = { items: [], due: new Date(0), tags: new Map([['a', 1]]) };
    const copy: unknown = v8.deserialize(v8.serialize({ items, due, tags }));
    const equal = [
      isDeepStrictEqual({ items, due, tags }, expected),
      isDeepStrictEqual(copy, expected),
    ];
    return `${equal} ${inspect(this, { showHidden: true, depth: 0, breakLength: Infinity })}`;
  }

  copies(): string {
    const copy = Object.create(Todos.prototype, Object.getOwnPropertyDescriptors(this)) as Todos;
    copy.count = 2;
    Object.freeze(this);
    return `${this.count} ${copy.count} ${Reflect.set(this, 'count', 3)} ${this.count}`;
  }
}

export function describeTodos(todos: Todos): string {
  return [todos.identities(), todos.equalities(), todos.copies()].join('\n');
}
