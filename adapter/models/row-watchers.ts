/**
 * Hears of changes that are made to a row in place.
 *
 * @module
 */
import type { Entry } from '../api/rows';
import { isWatching, Watcher } from '../tracking/atom';
import { findProbe, Probe } from '../tracking/probe';
import { isObject, isPlainData, structReader } from '../tracking/reads';
import { probingFields } from '../tracking/struct-probe';
import type { RowType } from './row-type';

type Row = Entry<unknown>;

export interface RowWatch {
  compare(): void;
  release(): void;
}

function touch(row: Row): void {
  row.list?.shared.observer?.touch(row);
}

/** For a plain row whose cells are its primitive fields. It spares the row a watcher and a link. */
abstract class FlatRowProbe extends Probe implements RowWatch {
  constructor(private readonly row: Row) {
    super(row.item as object);
  }

  override changed(): void {
    touch(this.row);
    this.wanted = 0;
  }

  release(): void {
    this.unwatched();
  }
}

class RowWatcher extends Watcher implements RowWatch {
  constructor(
    private readonly row: Row,
    private readonly writeCells: (item: unknown) => void,
  ) {
    super();
  }

  write(): void {
    this.track();
  }

  release(): void {
    this.stop();
  }

  protected override invalidate(): boolean {
    if (isWatching()) return false;
    touch(this.row);
    return true;
  }

  protected override evaluate(): void {
    this.writeCells(this.row.item);
  }
}

export function watchOf(row: Row): RowWatch | undefined {
  return row.watch as RowWatch | undefined;
}

/** Makes the function that writes a row's cells, and watches the row from then on. */
export function watchingWriter(type: RowType): (row: Row) => void {
  const names = type.cells.flatMap(({ key }) => key ?? []);
  const isPrimitive = type.cells.every(({ codec }) => codec.isPrimitive);
  const isFlat = isPrimitive && names.length === type.cells.length;
  const isFormatted = type.cells.length > type.shape.roleCells;
  const TypedProbe = probingFields(FlatRowProbe, names);
  const readFields = structReader(names);
  const writeCells = (item: unknown): void => {
    if (isObject(item) && names.length > 0) readFields(item);
    type.writeCells(item);
  };

  function watchFor(row: Row): FlatRowProbe | RowWatcher | undefined {
    const { item, watch } = row;
    if (watch instanceof RowWatcher || (watch as Probe | undefined)?.target === item)
      return watch as FlatRowProbe | RowWatcher | undefined;
    watchOf(row)?.release();
    if (!isObject(item) && !isFormatted) return undefined;
    // The rows that share an item share a probe too, which keeps its list of them short.
    const isAlone = isFlat && isPlainData(item as object) && !findProbe(item as object, TypedProbe);
    return isAlone ? new TypedProbe(row) : new RowWatcher(row, writeCells);
  }

  return (row) => {
    // A row that has been removed since is still sent, and then removed.
    if (!row.list) return type.writeCells(row.item);
    const watch = (row.watch = watchFor(row));
    if (watch instanceof RowWatcher) return watch.write();
    watch?.arm();
    type.writeCells(row.item);
  };
}
