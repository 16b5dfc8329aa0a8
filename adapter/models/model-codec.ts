import { modelState, type Rows } from '../api/rows';
import type { Pages } from '../api/virtual-model';
import { lend } from '../bridge/message';
import type { Codec } from '../codecs/codec';
import { Mismatch } from '../codecs/mismatch';
import { isReferenceNext, readAny } from '../codecs/read-any';
import { ModelKey, Tag } from '../wire';
import { objectIdOf } from '../wrappers/instances';
import { RowType } from './row-type';

type State = Rows<unknown> | Pages<unknown>;

const rowTypes = new WeakMap<State, RowType>();

export function stateOf(value: unknown): State | undefined {
  return (value as { [modelState]?: State } | null | undefined)?.[modelState];
}

export function rowTypeOf(state: State): RowType {
  return rowTypes.get(state)!;
}

function checkAll(rows: Rows<unknown>, type: RowType): void {
  rows.entries.forEach(({ item, branch }, i) => {
    type.row(item, `${rows.shared.name}: row ${i}`);
    if (branch) checkAll(branch[modelState], type);
  });
}

/** A model learns its row type when it first crosses, and checks its rows from then on. */
function learnType(state: State, row: Codec): RowType {
  if (state.kind === 'pages')
    return new RowType('VirtualModel', row, state.options.columns, 'virtual');
  const { name, options, isTree } = state.shared;
  const type = new RowType(
    name,
    row,
    options.columns,
    isTree ? 'tree' : 'list',
    !!options.draggable,
  );
  checkAll(state, type);
  return (state.shared.check = type);
}

/** Gives a model that has yet to cross the row type that `guess` makes of its first row and its columns. */
export function typeUnlessKnown(
  state: State,
  guess: (first: unknown, keys: string[]) => Codec,
): void {
  if (rowTypes.has(state) || (state.kind === 'rows' && state.owner)) return;
  const { columns = [] } = state.kind === 'rows' ? state.shared.options : state.options;
  const first = state.kind === 'rows' ? state.entries[0]?.item : undefined;
  rowTypes.set(
    state,
    learnType(
      state,
      guess(
        first,
        columns.map(({ key }) => key),
      ),
    ),
  );
}

export function modelCodec(row: Codec): Codec {
  const name = `a model of ${row.name}`;
  function checked(value: unknown): State {
    const state = stateOf(value);
    if (!state) throw Mismatch.wrongType(name, value);
    if (state.kind === 'rows' && state.owner)
      throw Mismatch.wrongType('a whole tree, not a branch', value);
    const known = rowTypes.get(state)?.codec.name ?? row.name;
    if (known !== row.name && known !== 'unknown' && row.name !== 'unknown')
      throw Mismatch.wrongType(name, `a model of ${known}`);
    return state;
  }
  return {
    name,
    is: (value) => stateOf(value) !== undefined,
    isNext: isReferenceNext,
    write(value) {
      const state = checked(value);
      if (!rowTypes.has(state)) rowTypes.set(state, learnType(state, row));
      const key = state.kind === 'rows' ? ModelKey.Rows : ModelKey.Pages;
      lend(Tag.Instance, value, undefined, key, objectIdOf(value as object));
    },
    read() {
      const value = readAny();
      checked(value);
      return value;
    },
  };
}
