// Random values of each type, and one form in which to compare them.

/** Returns a function that gives whole numbers below its argument. */
export function seeded(seed) {
  let state = seed * 7919 + 1;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}

export function plain(value) {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (value instanceof Date) return value.getTime();
  if (value instanceof ArrayBuffer) return Array.from(new Uint8Array(value));
  if (Qt.isQtObject(value)) return value.name;
  if (typeof value.length === 'number')
    return Array.from({ length: value.length }, (_, i) => plain(value[i]));
  if (/^(#|https:)/.test(String(value))) return String(value);
  // Qt's geometry has more members than its numbers.
  const isGeometry = /^Q(Point|Size|Rect)F/.test(String(value));
  const keys = isGeometry
    ? ['x', 'y', 'width', 'height'].filter((key) => value[key] !== undefined)
    : Object.keys(value);
  const copy = {};
  for (const key of keys.sort()) copy[key] = plain(value[key]);
  return copy;
}

export function show(value) {
  return JSON.stringify(plain(value));
}

/** A function for each property that makes a value for it, and for a list, one that makes an item. */
export function makers(random, makePart) {
  const oneOf =
    (...items) =>
    () =>
      items[random(items.length)];
  const listOf = (make) => () => Array.from({ length: random(5) }, make);
  const flag = oneOf(true, false);
  const count = () => random(21) - 10;
  const ratio = () => count() / 4;
  const text = oneOf('', 'a', 'b', 'c', 'ü😀', 'a, b');
  const side = oneOf('left', 'right');
  const level = oneOf(1, 5, 7);
  const when = () => new Date(random(1e6) * 1001);
  const link = () => `https://example.org/${random(9)}`;
  const tint = () => Qt.rgba(random(2), random(2), random(2), 1);
  const spot = () => ({ x: ratio(), y: ratio() });
  const card = () => ({
    title: text(),
    level: level(),
    spot: spot(),
    tags: listOf(text)(),
    trail: listOf(spot)(),
  });
  const maybe = () => (flag() ? null : count());
  const anything = () => oneOf(count, text, flag, spot, listOf(count))()();
  const either = () => oneOf(ratio, text, spot)()();
  const part = () => makePart(`part${random(100)}`);

  const items = {
    flags: flag,
    ints: count,
    reals: ratio,
    samples: ratio,
    shorts: count,
    eithers: either,
    names: text,
    sides: side,
    levels: level,
    ranks: level,
    dates: when,
    links: link,
    tints: tint,
    maybes: maybe,
    anythings: anything,
    spots: spot,
    cards: card,
    grid: listOf(count),
    parts: part,
    spares: part,
  };
  const values = {
    flag,
    count,
    ratio,
    text,
    side,
    level,
    when,
    link,
    tint,
    spot,
    card,
    maybe,
    anything,
    either,
    numbered: () =>
      listOf(ratio)().reduce((all, key) => Object.assign(all, { [key]: count() }), {}),
    big: () => count() * 2 ** 40,
    bytes: () => new Uint8Array([0, ...listOf(() => random(256))()]).buffer,
    origin: () => Qt.point(ratio(), ratio()),
    extent: () => Qt.size(random(9), random(9)),
    area: () => Qt.rect(ratio(), ratio(), random(9), random(9)),
    scores: () =>
      listOf(text)().reduce((all, key) => Object.assign(all, { [`k${key}`]: count() }), {}),
    part: () => (flag() ? null : part()),
  };
  for (const name of Object.keys(items)) values[name] = listOf(items[name]);
  // A set differs from its twin if an item comes twice.
  let label = 0;
  items.labels = () => `label${label++}`;
  values.labels = listOf(items.labels);
  return { values, items };
}
