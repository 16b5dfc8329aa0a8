/**
 * Carries out what Qt asks of a model. Rows are found by id, since Qt's indexes lag behind while
 * the log is being replayed.
 *
 * @module
 */
import { type ListModel, naturalOrder } from '../api/list-model';
import type { Edit } from '../api/model-options';
import { modelState } from '../api/rows';
import type { TreeModel } from '../api/tree-model';
import { report } from '../bridge/log';
import { peekTag, takeWord } from '../bridge/memory';
import { leniently } from '../codecs/lenience';
import { readValue } from '../codecs/mismatch';
import { readAny } from '../codecs/read-any';
import { ModelEdit, Tag } from '../wire';
import type { RowType } from './row-type';
import type { RowsLink } from './rows-link';

type List = ListModel<unknown>;

/** The index of a row, or -1 if it has gone. */
function indexOf(list: List, id: number, hint: number): number {
  const { entries } = list[modelState];
  return entries[hint]?.id === id ? hint : entries.findIndex((entry) => entry.id === id);
}

/** Reads a path, and follows it as far as its rows still exist. */
function readBranch(root: List): List | undefined {
  const path = readAny() as number[];
  let list = root;
  for (let i = 0; i < path.length; i += 2) {
    const index = indexOf(list, path[i], path[i + 1]);
    if (index < 0) return undefined;
    list = (list as TreeModel<unknown>).childrenAt(index);
  }
  return list;
}

/** Reads some rows, and returns where they stand if they still stand together. None means the end. */
function readRange(list: List): { index: number; count: number } | undefined {
  const rows = readAny() as number[];
  const { entries } = list[modelState];
  const count = rows.length / 2;
  const index = count === 0 ? entries.length : indexOf(list, rows[0], rows[1]);
  for (let i = 0; i < count; i++) if (entries[index + i]?.id !== rows[2 * i]) return undefined;
  return { index, count };
}

function allows(list: List, edit: Edit<unknown>): boolean {
  const rows = list[modelState];
  const { version, shared } = rows;
  const verdict = shared.options.validate?.(edit);
  if (verdict !== undefined && typeof verdict !== 'boolean')
    throw new TypeError(`${shared.name}: validate must answer at once, with a boolean or nothing`);
  // If `validate` has changed the rows, the edit's indexes mean something else now.
  return verdict !== false && rows.version === version;
}

function set(list: List, index: number, type: RowType): boolean {
  const cell = type.cells[takeWord()];
  const label = `${list[modelState].shared.name}: ${cell ? `the role '${cell.name}'` : 'a row'}`;
  if (cell?.writable === false) throw new TypeError(`${label} is read-only`);
  // A view's editor gives text for a type that it does not know, such as an enum.
  const value = leniently(() => readValue(cell?.codec ?? type.codec, label));
  const key = cell?.key;
  if (!allows(list, { kind: 'set', index, item: list.at(index), key: key as never, value }))
    return false;
  if (key === undefined) list.set(index, value);
  else list.update(index, { [key]: value });
  return true;
}

function insert(list: List, index: number, type: RowType): boolean {
  const { name, options } = list[modelState].shared;
  const isGiven = peekTag() === Tag.List;
  if (!isGiven && !options.create)
    throw new TypeError(`${name}: insertRows needs the option create`);
  const items = Array.from({ length: takeWord() }, () =>
    isGiven ? readValue(type.codec, `${name}: a row`) : options.create!(),
  );
  if (!allows(list, { kind: 'insert', index, items })) return false;
  list[modelState].checkItems('create', items);
  items.forEach((item, i) => list.insert(index + i, item));
  return true;
}

function remove(list: List, index: number, count: number): boolean {
  const items = list[modelState].entries.slice(index, index + count).map(({ item }) => item);
  if (!allows(list, { kind: 'remove', index, items })) return false;
  list.remove(index, count);
  return true;
}

function move(list: List, from: number, count: number): boolean {
  const before = readRange(list)?.index;
  if (before === undefined || (before >= from && before <= from + count)) return false;
  const to = before > from ? before - count : before;
  if (!allows(list, { kind: 'move', from, to, count })) return false;
  list.move(from, to, count);
  return true;
}

function sort(root: List, type: RowType): boolean {
  const [column, descending] = [takeWord(), takeWord()];
  const { shared } = root[modelState];
  const cell = type.cells[type.shape.columns[column].edit];
  const compare = shared.options.columns?.[column].compare;
  if (!cell) return false;
  const ascending =
    compare ?? ((a: unknown, b: unknown) => naturalOrder(cell.valueOf(a), cell.valueOf(b)));
  const order = (shared.order = descending ? (a, b) => ascending(b, a) : ascending);
  const lists = [root];
  for (const list of lists) {
    list.sort(order);
    for (const { branch } of list[modelState].entries) if (branch) lists.push(branch as List);
  }
  return true;
}

/** Returns whether the edit was made. */
export function applyEdit({ target, type }: RowsLink, edit: ModelEdit): boolean {
  const list = readBranch(target);
  const range = list && readRange(list);
  if (!list || !range) return false;
  const { index, count } = range;
  switch (edit) {
    case ModelEdit.Set:
      return set(list, index, type);
    case ModelEdit.Insert:
      return insert(list, index, type);
    case ModelEdit.Remove:
      return remove(list, index, count);
    case ModelEdit.Move:
      return move(list, index, count);
    case ModelEdit.Sort:
      return sort(list, type);
    case ModelEdit.Load:
      (list as TreeModel<unknown>).load(index).catch(report);
      return true;
  }
}
