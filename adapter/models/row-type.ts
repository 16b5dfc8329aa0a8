import type { Column } from '../api/model-options';
import { report } from '../bridge/log';
import { putWord } from '../bridge/memory';
import { check, writeIsolated } from '../bridge/message';
import { numbered, specialise } from '../bridge/specialise';
import type { Codec, Member } from '../codecs/codec';
import { explain } from '../codecs/mismatch';
import { stringCodec } from '../codecs/scalars';
import { Tag } from '../wire';

// Qt::ItemDataRole.
const displayRole = 0;
const editRole = 2;
const firstOwnRole = 257;

type OnError = (error: unknown) => void;

/** One value that C++ keeps of each row. */
interface Cell {
  name: string;
  codec: Codec;
  writable: boolean;
  /** The field's name, or undefined if the cell is the row itself. */
  key: string | undefined;
  valueOf(item: unknown): unknown;
}

/** All that C++ knows of a model besides its rows. */
export interface Shape {
  isTree: boolean;
  isDraggable: boolean;
  roleNames: Record<number, string>;
  /** `roles` are those that a change to the cell touches. The first is the cell's own. */
  cells: { roles: number[]; isolated: boolean }[];
  /** How many cells, from the first, are roles, and how many of those are fields. */
  roleCells: number;
  fieldCells: number;
  loadingRole: number;
  columns: { header: string; edit: number; display: number; editable: boolean }[];
}

function fieldCell({ name, codec, writable }: Member): Cell {
  return {
    name,
    codec,
    writable,
    key: name,
    valueOf: (item) => (item as Record<string, unknown>)[name],
  };
}

/** How the rows of one model become cells, roles and columns. */
export class RowType {
  readonly cells: Cell[];
  readonly shape: Shape;
  #writer: ((item: unknown, onError: OnError) => void) | undefined;

  constructor(
    private readonly label: string,
    readonly codec: Codec,
    columns: readonly Column<unknown>[] | undefined,
    kind: 'list' | 'tree' | 'virtual',
    isDraggable = false,
  ) {
    const members = codec.members?.();
    const cells = (this.cells = members?.map(fieldCell) ?? []);
    const free = (name: string): string =>
      cells.some((cell) => cell.name === name) ? free(`${name}_`) : name;
    if (!members || codec.isInstance) {
      const name = members ? free('object') : 'value';
      cells.push({
        name,
        codec,
        writable: !codec.isReadOnly,
        key: undefined,
        valueOf: (item) => item,
      });
    }

    // A list view shows the display role, so the first field that it can show takes that number.
    const shown = columns ? -1 : cells.findIndex((cell) => cell.codec.isScalar);
    const roles = cells.map((_, i) => [i === shown ? displayRole : firstOwnRole + i]);
    const roleNames = Object.fromEntries(cells.map(({ name }, i) => [roles[i][0], name]));
    const roleCells = cells.length;
    const loadingRole = kind === 'list' ? -1 : firstOwnRole + roleCells;
    if (loadingRole >= 0) roleNames[loadingRole] = free('loading');
    if (columns)
      Object.assign(roleNames, { [displayRole]: free('display'), [editRole]: free('edit') });

    const isEditable = (cell: number): boolean => kind !== 'virtual' && !!cells[cell]?.writable;
    const described = columns?.map((column) => {
      const edit = this.#cellOf(column.key);
      const display = column.format ? cells.push(formatCell(column)) - 1 : edit;
      roles[edit].push(editRole);
      (roles[display] ??= []).push(displayRole);
      const editable = !!column.editable && isEditable(edit);
      return { header: String(column.header ?? column.key), edit, display, editable };
    });
    this.shape = {
      isTree: kind === 'tree',
      isDraggable,
      roleNames,
      cells: cells.map((cell, i) => ({
        roles: [...new Set(roles[i])],
        isolated: !cell.codec.isScalar,
      })),
      roleCells,
      fieldCells: members?.length ?? 0,
      loadingRole,
      columns: described ?? [
        {
          header: cells[shown]?.name ?? '',
          edit: shown,
          display: shown,
          editable: isEditable(shown),
        },
      ],
    };
  }

  row(item: unknown, label: string): void {
    check(this.codec, item, label);
  }

  field(key: string, value: unknown, label: string): void {
    const cell = this.cells.find((other) => other.key === key);
    if (cell) check(cell.codec, value, label);
  }

  /** A cell that has gone wrong since its row was checked is reported, and crosses empty. */
  writeCells(item: unknown, onError: OnError = report): void {
    (this.#writer ??= this.#compileWriter())(item, onError);
  }

  #compileWriter(): (item: unknown, onError: OnError) => void {
    const { cells } = this;
    // A scalar writes nothing before it fails, and an isolated cell takes back what it wrote.
    const fail = (i: number, error: unknown, onError: OnError): void => {
      onError(explain(error, `${this.label}: the role '${cells[i].name}'`));
      if (!cells[i].codec.isScalar) putWord(1, 0);
      putWord(Tag.Undefined, 0);
    };
    const steps = cells.map(({ key, codec }, i) => {
      const value =
        key === undefined ? `cells[${i}].valueOf(item)` : `item[${JSON.stringify(key)}]`;
      const write = codec.isScalar
        ? `codec${i}.write(${value})`
        : `writeIsolated(codec${i}, ${value})`;
      return `try { ${write}; } catch (error) { fail(${i}, error, onError); }`;
    });
    return specialise(
      {
        cells,
        fail,
        writeIsolated,
        ...numbered(
          'codec',
          cells.map(({ codec }) => codec),
        ),
      },
      `(item, onError) => { ${steps.join('\n')} }`,
    );
  }

  #cellOf(key: string): number {
    const index = this.cells.findIndex((cell) => cell.name === key);
    if (index >= 0) return index;
    throw new TypeError(
      `${this.label}: a column's key is '${key}', which ${this.codec.name} lacks`,
    );
  }
}

function formatCell(column: Column<unknown>): Cell {
  const valueOf = (item: unknown): unknown => column.format!(item);
  return {
    name: `format of ${column.key}`,
    codec: stringCodec,
    writable: false,
    key: undefined,
    valueOf,
  };
}
