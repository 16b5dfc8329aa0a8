import { callHost } from '../bridge/host';
import { putText, putWord } from '../bridge/memory';
import { anyCodec } from '../codecs/any';
import { writerOf } from '../codecs/codec';
import { type BoundTopic, Tag, WellKnown } from '../wire';

/** `write` adds the topic's values. */
export function askBindings(topic: BoundTopic, n = 0, write?: () => void, label = ''): unknown {
  const request = writerOf(() => (putWord(Tag.Int, n), write?.()));
  return callHost(WellKnown.Bindings, topic, request, undefined, anyCodec, label);
}

export function askAboutName(topic: BoundTopic, name: string): unknown {
  return askBindings(topic, 0, () => putText(Tag.String, name));
}
