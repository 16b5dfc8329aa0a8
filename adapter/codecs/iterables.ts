import { ints, reserve } from '../bridge/memory';
import { countLoans, isStoredValue, writePart } from '../bridge/message';
import { isObject, readContents } from '../tracking/reads';
import { Layout, Tag } from '../wire';
import type { Codec } from './codec';
import { isListNext, listCodec } from './containers';
import { isChoosing, remember } from './fit';
import { Mismatch } from './mismatch';
import { isReferenceNext, readAny } from './read-any';

/** Objects stay in the heap until the whole has been written, and this many take 100 MB or so. */
const maxObjects = 1 << 20;

function isIterator(value: unknown): value is Iterator<unknown> {
  return typeof (value as Iterator<unknown> | undefined)?.next === 'function';
}

function iterableOf(value: unknown): Iterable<unknown> | undefined {
  if (typeof value === 'string') return value;
  if (!isObject(value) || (Symbol.asyncIterator in value && !(Symbol.iterator in value)))
    return undefined;
  if (Symbol.iterator in value) return value as Iterable<unknown>;
  return isIterator(value) ? { [Symbol.iterator]: () => value } : undefined;
}

/** A union may write a value more than once, and an iterator gives its items only once. */
function keptItems(iterator: Iterable<unknown>): unknown[] {
  const items: unknown[] = [];
  for (const item of iterator)
    if (items.push(item) > maxObjects) throw Mismatch.endless(maxObjects);
  return items;
}

/** What can be gone through crosses as a list. An `iterator` comes back as a generator. */
export function iterableCodec(item: Codec, kind: 'iterable' | 'iterator'): Codec {
  const name = `${kind === 'iterable' ? 'Iterable' : 'Iterator'}<${item.name}>`;
  const list = listCodec(item);
  function writeAll(items: Iterable<unknown>): void {
    const head = reserve(1) * 2;
    const lent = countLoans();
    let count = 0;
    for (const value of items) {
      if (count + 1 >= Layout.MaxItems) throw Mismatch.endless(count + 1);
      if (countLoans() - lent > maxObjects) throw Mismatch.endless(maxObjects);
      writePart(item, value, count++);
    }
    ints[head] = Tag.List;
    ints[head + 1] = count;
  }
  return {
    name,
    is: (value) => typeof value !== 'string' && iterableOf(value) !== undefined,
    isNext: isListNext,
    write(value) {
      if (Array.isArray(value)) return list.write(value);
      const items = iterableOf(value);
      if (!items) throw Mismatch.wrongType(name, value);
      if (isIterator(value) && isStoredValue())
        throw Mismatch.wrongType('an iterable that can be read twice, such as an array', value);
      readContents(value);
      writeAll(
        isIterator(value) && isChoosing()
          ? remember(keptItems, value, () => keptItems(items))
          : items,
      );
    },
    read() {
      const value = isReferenceNext() ? readAny() : list.read();
      const items = iterableOf(value);
      if (!items) throw Mismatch.wrongType(name, value);
      if (kind === 'iterable' || isIterator(value)) return value;
      return (function* () {
        yield* items;
      })();
    },
  };
}
