/**
 * Requests from `qtnode::ItemModel`.
 *
 * @module
 */
import type { ListModel } from '../api/list-model';
import type { VirtualModel } from '../api/virtual-model';
import { attachmentOf, valueOf } from '../bridge/handles';
import { takeDouble } from '../bridge/memory';
import { pack } from '../bridge/message';
import { attached } from '../codecs/attached';
import { booleanCodec } from '../codecs/scalars';
import { applyEdit } from '../models/edits';
import { PagesLink } from '../models/pages-link';
import { RowsLink } from '../models/rows-link';
import { ModelKey, Op } from '../wire';
import type { Handlers } from './request';

export const modelRequests: Handlers = {
  [Op.AttachModel](handle, key) {
    const link =
      key === ModelKey.Rows
        ? new RowsLink(valueOf(handle) as ListModel<unknown>, takeDouble())
        : new PagesLink(valueOf(handle) as VirtualModel<unknown>, takeDouble());
    return pack(attached, link, '');
  },

  [Op.EditModel]: (link, edit) =>
    pack(booleanCodec, applyEdit(attachmentOf<RowsLink>(link), edit), ''),

  [Op.FetchPage]: (link, page) => pack(attachmentOf<PagesLink>(link).fetch(page), undefined, ''),
};
