/**
 * A wrapper that Qt listens to but does not hold lives as long as its object. This tells C++ when
 * that has gone.
 *
 * @module
 */
import { attachmentAt, weaken } from '../bridge/handles';
import { post } from '../bridge/log';
import { numberCodec } from '../codecs/scalars';
import { Service, WellKnown } from '../wire';
import { objectIdOf } from './instances';
import { Link } from './link';

/** The ids that each object has been registered for. */
const registered = new WeakMap<object, number[]>();
const collected = new FinalizationRegistry<number>((id) =>
  post(WellKnown.Runtime, Service.Collected, numberCodec, id, ''),
);

export function weakenLink(link: number): void {
  const attachment = attachmentAt(link);
  // Only an instance can have several wrappers. A model has one.
  const view = attachment instanceof Link ? attachment.receiver : undefined;
  const object = weaken(link, view);
  if (!object) return;
  const id = view ?? objectIdOf(object);
  const ids = registered.get(object) ?? [];
  if (ids.includes(id)) return;
  registered.set(object, [...ids, id]);
  collected.register(object, id);
}
