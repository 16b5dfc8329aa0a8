import type { Attachment } from '../bridge/handles';
import { lend } from '../bridge/message';
import { Tag } from '../wire';
import type { Codec } from './codec';
import { readAny } from './read-any';

/** Lends C++ a part of the bridge, such as a subscription, that lasts until C++ releases it. */
export const attached: Codec = {
  name: 'a handle',
  write: (attachment) =>
    lend(Tag.Object, (attachment as { target?: object }).target, attachment as Attachment),
  read: readAny,
};
