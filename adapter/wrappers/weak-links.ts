/**
 * A wrapper that Qt listens to but does not hold lives as long as its object. This tells C++ when
 * that has gone.
 *
 * @module
 */
import { weaken } from '../bridge/handles';
import { post } from '../bridge/log';
import { numberCodec } from '../codecs/scalars';
import { Service, WellKnown } from '../wire';
import { objectIdOf } from './instances';

const registered = new WeakSet<object>();
const collected = new FinalizationRegistry<number>((id) =>
  post(WellKnown.Runtime, Service.Collected, numberCodec, id, ''),
);

export function weakenLink(link: number): void {
  const object = weaken(link);
  if (!object || registered.has(object)) return;
  registered.add(object);
  collected.register(object, objectIdOf(object));
}
