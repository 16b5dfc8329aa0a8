/**
 * Classes whose overrides misbehave.
 *
 * @module
 */
import { type ApiClass, classOf, type Constructor, type Thing } from './api';
import type { Episode } from './episode';

/** An override that Qt calls in a loop would otherwise fill the journal. */
const maxPranks = 4;

function overrideOf(
  type: ApiClass,
  name: string,
  episode: Episode,
): (...args: unknown[]) => unknown {
  const { random, pool, journal } = episode;
  const { results } = type.types.callbacks[type.description.virtuals![name][0]];
  const prank = random.pick(['throws', 'answers', 'answers', 'keeps', 'disposes', 'clears']);
  let left = journal.skips(type, `${prank}In_${name}`) ? 0 : maxPranks;
  return function (this: Thing, ...args) {
    if (!episode.isOver && left-- > 0) {
      journal.note(`${type.name}.${prank}In_${name}`);
      if (prank === 'throws') throw new Error('a prank');
      if (prank === 'keeps') pool.add(args);
      if (prank === 'disposes') episode.dispose(random.chance(0.5) ? this : pool.any(random));
      if (prank === 'clears') {
        const owner = random.pick(pool.all.filter((object) => 'clear' in object));
        const clear = classOf(owner)?.members.find((member) => member.name === 'clear');
        if (clear) episode.call(clear, owner);
      }
      if (prank === 'answers') {
        const values = results.map((result) => episode.valueOf(type.types, result));
        journal.note(`${type.name}.${prank}In_${name}`, pool.show(values));
        return values.length === 1 ? values[0] : values;
      }
    }
    const inherited: unknown = Reflect.get(type.make.prototype as object, name, this);
    return typeof inherited === 'function' ? (inherited.apply(this, args) as unknown) : inherited;
  };
}

export function subclassOf(type: ApiClass, episode: Episode): Constructor {
  const { virtuals = {}, pure } = type.description;
  const Subclass = class extends (type.make as new () => object) {};
  Object.defineProperty(Subclass, 'name', { value: type.name });
  // What is left out stays with C++, or `super` would call it from here.
  const names = Object.keys(virtuals).filter((name) => type.allows(name));
  for (const name of new Set([...pure, ...episode.random.shuffled(names).slice(0, 3)])) {
    const override = overrideOf(type, name, episode);
    const { isProperty } = type.types.callbacks[virtuals[name][0]];
    Object.defineProperty(
      Subclass.prototype,
      name,
      isProperty ? { get: override } : { value: override },
    );
  }
  return Subclass as Constructor;
}
