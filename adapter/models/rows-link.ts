import type { ListModel } from '../api/list-model';
import type { ModelChange } from '../api/model-options';
import { type Entry, modelState, type RowObserver, type Rows } from '../api/rows';
import type { Attachment } from '../bridge/handles';
import { append, beginEntry, countEvents, markOutdated, report } from '../bridge/log';
import { putWord } from '../bridge/memory';
import { check, pack } from '../bridge/message';
import { requireStackRoom } from '../bridge/native';
import { anyCodec } from '../codecs/any';
import { writerOf } from '../codecs/codec';
import { isPlainObject } from '../codecs/containers';
import { countProxiesWritten } from '../host/object-codec';
import { isWatching, Watcher } from '../tracking/atom';
import { hearFirstObserved, isObserved, observe } from '../tracking/containers';
import { Delivery, ModelTopic, RowFlag, Tag } from '../wire';
import { rowTypeOf } from './model-codec';
import { RowBatch, type RowOperation } from './row-batch';
import { RowMark } from './row-mark';
import type { RowType } from './row-type';

type Row = Entry<unknown>;

// A plain row gets a watcher only once a script tracks it, so that loading many is cheap.
hearFirstObserved((item) => {
  const row = RowMark.get(item);
  if (row?.item === item) row.list?.shared.observer?.expose(row);
});

function needsWatcher(row: Row): boolean {
  const { item } = row;
  if (!row.list || typeof item !== 'object' || item === null) return false;
  if (!isPlainObject(item) || isObserved(item)) return true;
  if (!Object.isExtensible(item)) return !Object.isFrozen(item);
  const other = RowMark.get(item) ?? row;
  if (other !== row && other.list) return true;
  RowMark.set(item, row);
  return false;
}

/** Hears of changes made to a row in place. */
class RowWatcher extends Watcher {
  #onError: (error: unknown) => void = report;

  constructor(
    private readonly link: RowsLink,
    private readonly row: Row,
  ) {
    super();
  }

  write(onError: (error: unknown) => void): void {
    this.#onError = onError;
    this.track();
  }

  release(): void {
    this.stop();
  }

  protected override invalidate(): boolean {
    if (isWatching()) return false;
    this.link.touch(this.row);
    return true;
  }

  protected override evaluate(): void {
    this.link.type.writeCells(observe(this.row.item), this.#onError);
  }
}

/** Logs what happens to a list, a table or a tree, for as long as Qt has a model for it. */
export class RowsLink implements RowObserver<unknown>, Attachment {
  readonly type: RowType;
  readonly #root: Rows<unknown>;
  readonly #watchers = new Map<Row, RowWatcher>();
  #batch: RowBatch | undefined;
  #eventsBeforeBatch = 0;
  #released = false;

  constructor(
    readonly target: ListModel<unknown>,
    private readonly receiver: number,
  ) {
    this.#root = target[modelState];
    this.type = rowTypeOf(this.#root);
    this.#root.shared.observer = this;
    markOutdated({ mirror: () => this.#sendAll() });
  }

  release(): void {
    this.#released = true;
    for (const watcher of this.#watchers.values()) watcher.release();
    if (this.#root.shared.observer === this) this.#root.shared.observer = undefined;
  }

  prepare(): void {
    requireStackRoom();
    // Order is kept: what follows an event is not merged with what came before it.
    if (this.#batch && this.#eventsBeforeBatch !== countEvents()) {
      this.#batch.close();
      this.#batch = undefined;
    }
  }

  record(list: Rows<unknown>, change: ModelChange, rows: Row[]): void {
    if (change.kind === 'remove' || change.kind === 'reset') this.#forget(rows);
    this.#openBatch().record(list, change, rows);
  }

  touch(row: Row): void {
    this.prepare();
    this.#openBatch().touch(row);
  }

  expose(row: Row): void {
    if (this.#watchers.has(row)) return;
    const watcher = this.#watch(row);
    // Only to learn what the row depends on. Any error is reported when the row is sent.
    check(
      writerOf(() => watcher.write(() => {})),
      undefined,
      '',
    );
  }

  #watch(row: Row): RowWatcher {
    const watcher = new RowWatcher(this, row);
    this.#watchers.set(row, watcher);
    return watcher;
  }

  #forget(rows: Row[]): void {
    if (this.#watchers.size === 0) return;
    for (const row of rows) {
      this.#watchers.get(row)?.release();
      this.#watchers.delete(row);
      if (row.branch) this.#forget(row.branch[modelState].entries);
    }
  }

  #openBatch(): RowBatch {
    if (this.#batch) return this.#batch;
    const batch = (this.#batch = new RowBatch());
    this.#eventsBeforeBatch = countEvents();
    append({
      announce: () => {
        if (this.#batch === batch) this.#batch = undefined;
        if (this.#released) return;
        batch.close();
        for (const operation of batch.operations) this.#send(Delivery.Later, operation);
      },
    });
    return batch;
  }

  #sendAll(): void {
    beginEntry(Delivery.Now, this.receiver, ModelTopic.Shape);
    pack(anyCodec, this.type.shape, '');
    const send = (list: Rows<unknown>, path: number[]): void => {
      const rows = list.entries;
      if (rows.length > 0)
        this.#send(Delivery.Now, { topic: ModelTopic.Insert, list, path, numbers: [0], rows });
      rows.forEach(({ branch }, i) => branch && send(branch[modelState], [...path, i]));
    };
    send(this.#root, []);
  }

  #send(delivery: Delivery, { topic, path, numbers, rows }: RowOperation): void {
    const putInts = (values: number[]): void => values.forEach((value) => putWord(Tag.Int, value));
    beginEntry(delivery, this.receiver, topic);
    const write = (): void => {
      if (topic !== ModelTopic.Reset) putWord(Tag.List, path.length);
      putInts(path);
      if (topic === ModelTopic.Reorder) putWord(Tag.List, numbers.length);
      if (topic !== ModelTopic.Change) putInts(numbers);
      if (topic === ModelTopic.Insert || topic === ModelTopic.Change || topic === ModelTopic.Reset)
        putWord(Tag.List, rows.length);
      for (let i = 0; i < rows.length; i++) {
        if (topic === ModelTopic.Change) putWord(Tag.Int, numbers[i]);
        this.#writeRow(rows[i]);
      }
    };
    pack(writerOf(write), undefined, '');
  }

  #writeRow(row: Row): void {
    putWord(Tag.Int, row.id);
    putWord(Tag.Int, this.#flagsOf(row));
    const { item } = row;
    const known = this.#watchers.size > 0 ? this.#watchers.get(row) : undefined;
    const watcher = known ?? (needsWatcher(row) ? this.#watch(row) : undefined);
    if (watcher) return watcher.write(report);
    const proxies = countProxiesWritten();
    this.type.writeCells(item);
    // The row changes when the host deletes such an object.
    if (countProxiesWritten() !== proxies && row.list) this.expose(row);
  }

  #flagsOf({ item, load }: Row): number {
    const { options, isTree } = this.#root.shared;
    if (!isTree) return 0;
    if (load instanceof Promise) return RowFlag.Loading;
    if (load || !options.children) return 0;
    try {
      return (options.hasChildren?.(item) ?? true) ? RowFlag.Unloaded : 0;
    } catch (error) {
      report(error);
      return 0;
    }
  }
}
