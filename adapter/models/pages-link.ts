import { modelState } from '../api/rows';
import type { PageObserver, Pages, VirtualModel } from '../api/virtual-model';
import type { Attachment } from '../bridge/handles';
import { append, beginEntry, markOutdated, post, report } from '../bridge/log';
import { putWord } from '../bridge/memory';
import { pack } from '../bridge/message';
import { anyCodec } from '../codecs/any';
import { type Codec, writerOf } from '../codecs/codec';
import { isThenable } from '../codecs/promises';
import { voidCodec } from '../codecs/scalars';
import { Delivery, ModelTopic, Tag } from '../wire';
import { rowTypeOf } from './model-codec';
import type { RowType } from './row-type';

/** Serves the pages of a virtual model, for as long as Qt has a model for it. */
export class PagesLink implements PageObserver, Attachment {
  readonly #pages: Pages<unknown>;
  readonly #type: RowType;
  /** The request that counts, for each page that is on its way. */
  readonly #requests = new Map<number, object>();
  /** The last entry in the log, while another like it could be merged into it. */
  #open: { topic: ModelTopic; numbers: number[] } | undefined;

  constructor(
    readonly target: VirtualModel<unknown>,
    private readonly receiver: number,
  ) {
    const pages = (this.#pages = target[modelState]);
    const { count, pageSize, cachedPages } = pages;
    this.#type = rowTypeOf(pages);
    pages.observer = this;
    markOutdated({
      mirror: () => {
        beginEntry(Delivery.Now, receiver, ModelTopic.Shape);
        pack(anyCodec, { ...this.#type.shape, count, pageSize, cachedPages }, '');
      },
    });
  }

  release(): void {
    this.#requests.clear();
    if (this.#pages.observer === this) this.#pages.observer = undefined;
  }

  resize(before: number, after: number): void {
    const lowest = Math.min(before, after);
    this.#abandon(lowest, Infinity);
    const open = this.#open;
    if (open?.topic === ModelTopic.Resize)
      open.numbers = [Math.min(open.numbers[0], lowest), after];
    else this.#log(ModelTopic.Resize, [lowest, after]);
  }

  invalidate(start: number, end: number): void {
    this.#abandon(start, end);
    const open = this.#open;
    if (open?.topic === ModelTopic.Invalidate && start <= open.numbers[1] && end >= open.numbers[0])
      open.numbers = [Math.min(start, open.numbers[0]), Math.max(end, open.numbers[1])];
    else this.#log(ModelTopic.Invalidate, [start, end]);
  }

  /** The answer to Op.FetchPage: the page, or nothing if it will come through the log. */
  fetch(page: number): Codec {
    const { pageSize, count, options } = this.#pages;
    const start = Math.min(page * pageSize, count);
    const end = Math.min(start + pageSize, count);
    // A failed page is reported and comes empty, so that views do not ask for it again and again.
    const failed = (error: unknown): Codec => (report(error), this.#writer(page, []));
    const checked = (rows: unknown): Codec => {
      const label = `VirtualModel: rows(${start}, ${end})`;
      if (!Array.isArray(rows)) throw new TypeError(`${label} must give an array`);
      if (rows.length !== end - start) throw new RangeError(`${label} gave ${rows.length} rows`);
      for (const row of rows) this.#type.row(row, `${label}: a row`);
      return this.#writer(page, rows);
    };
    this.#requests.delete(page);
    try {
      const rows = start < end ? options.rows(start, end) : [];
      if (!isThenable(rows)) return checked(rows);
      const request = Promise.resolve(rows).then(checked).catch(failed);
      this.#requests.set(page, request);
      void request.then((writer) => {
        if (this.#requests.get(page) !== request) return;
        this.#requests.delete(page);
        this.#open = undefined;
        post(this.receiver, ModelTopic.Page, writer, undefined, '');
      });
      return voidCodec;
    } catch (error) {
      return failed(error);
    }
  }

  #writer(page: number, rows: unknown[]): Codec {
    return writerOf(() => {
      putWord(Tag.Int, page);
      putWord(Tag.List, rows.length);
      for (const row of rows) {
        putWord(Tag.Int, 0);
        putWord(Tag.Int, 0);
        this.#type.writeCells(row);
      }
    });
  }

  /** Rows that were asked for before a change must not arrive after it. */
  #abandon(start: number, end: number): void {
    const { pageSize } = this.#pages;
    for (const page of this.#requests.keys())
      if ((page + 1) * pageSize > start && page * pageSize < end) this.#requests.delete(page);
  }

  #log(topic: ModelTopic, numbers: number[]): void {
    const entry = (this.#open = { topic, numbers });
    append({
      announce: () => {
        this.#open = undefined;
        beginEntry(Delivery.Later, this.receiver, topic);
        pack(
          writerOf(() => entry.numbers.forEach((n) => putWord(Tag.Int, n))),
          undefined,
          '',
        );
      },
    });
  }
}
