import type { ListModel } from '../api/list-model';
import type { ModelChange } from '../api/model-options';
import { type Entry, modelState, type RowObserver, type Rows } from '../api/rows';
import type { Attachment } from '../bridge/handles';
import { append, beginEntry, countEvents, markOutdated, report } from '../bridge/log';
import { putWord } from '../bridge/memory';
import { pack } from '../bridge/message';
import { requireStackRoom } from '../bridge/native';
import { anyCodec } from '../codecs/any';
import { writerOf } from '../codecs/codec';
import { effort } from '../tracking/probe';
import { Delivery, ModelTopic, RowFlag, Tag } from '../wire';
import { rowTypeOf } from './model-codec';
import { RowBatch, type RowOperation } from './row-batch';
import type { RowType } from './row-type';
import { watchingWriter, watchOf } from './row-watchers';

type Row = Entry<unknown>;

function forget(rows: Row[]): void {
  for (const row of rows) {
    watchOf(row)?.release();
    row.watch = undefined;
    if (row.branch) forget(row.branch[modelState].entries);
  }
}

/** Logs what happens to a list, a table or a tree, for as long as Qt has a model for it. */
export class RowsLink implements RowObserver<unknown>, Attachment {
  readonly type: RowType;
  readonly #root: Rows<unknown>;
  readonly #writeCells: (row: Row) => void;
  /** The lists that are still to be compared, each with how many of its rows are. */
  #uncompared: { rows: Row[]; count: number }[] = [];
  #comparedFor = 0;
  #batch: RowBatch | undefined;
  #eventsBeforeBatch = 0;
  #released = false;

  constructor(
    readonly target: ListModel<unknown>,
    private readonly receiver: number,
  ) {
    this.#root = target[modelState];
    this.type = rowTypeOf(this.#root);
    this.#writeCells = watchingWriter(this.type);
    this.#root.shared.observer = this;
    markOutdated({ mirror: () => this.#sendAll() });
  }

  release(): void {
    this.#released = true;
    if (this.#root.shared.observer !== this) return;
    this.#root.shared.observer = undefined;
    forget(this.#root.entries);
  }

  /** Goes a part of the way, so that a large model keeps nothing else waiting. */
  compare(suspicion: number): boolean {
    const lists = this.#uncompared;
    const add = ({ entries }: Rows<unknown>): unknown =>
      lists.push({ rows: entries, count: entries.length });
    if (lists.length === 0 && this.#comparedFor !== suspicion) {
      this.#comparedFor = suspicion;
      add(this.#root);
    }
    const limit = effort.spent + effort.slice;
    while (lists.length > 0 && effort.spent < limit) {
      const list = lists[lists.length - 1];
      const row = list.rows[--list.count] as Row | undefined;
      if (list.count <= 0) lists.pop();
      effort.spent += 8;
      if (row) watchOf(row)?.compare();
      if (row?.branch) add(row.branch[modelState]);
    }
    return lists.length === 0 && this.#comparedFor === suspicion;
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
    if (change.kind === 'remove' || change.kind === 'reset') forget(rows);
    this.#openBatch().record(list, change, rows);
  }

  touch(row: Row): void {
    this.prepare();
    this.#openBatch().touch(row);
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
    this.#writeCells(row);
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
