// Runs random operations on one property of a wrapper and of its twin, and compares the two.
import { makers, plain, seeded, show } from './values.mjs';

const byText = (a, b) => (show(a) < show(b) ? -1 : Number(show(a) > show(b)));

/** Each takes the object, the property's name, two new items and two places in the list. */
const inPlace = {
  push: (o, p, a, b) => void o[p].push(a, b),
  pop: (o, p) => o[p].pop(),
  shift: (o, p) => o[p].shift(),
  unshift: (o, p, a, b) => o[p].unshift(a, b),
  remove: (o, p, a, b, i, j) => o[p].splice(i, j),
  insert: (o, p, a, b, i) => o[p].splice(i, 0, a, b),
  replace: (o, p, a, b, i, j) => o[p].splice(i, j, a),
  reverse: (o, p) => void o[p].reverse(),
  sort: (o, p) => void o[p].sort(byText),
  truncate: (o, p, a, b, i) => (o[p].length = i),
  put: (o, p, a, b, i) => void (i < o[p].length && (o[p][i] = a)),
  slice: (o, p, a, b, i, j) => o[p].slice(i, j),
  filter: (o, p, a, b, i) => void (o[p] = o[p].filter((_, at) => at !== i)),
  spread: (o, p, a) => void (o[p] = [...o[p], a]),
};
const repeating = {
  fill: (o, p, a, b, i) => void o[p].fill(a, i),
  copyWithin: (o, p, a, b, i, j) => void o[p].copyWithin(i, j),
};

/** Edits a copy at any depth. The twin may lose such an edit, so it gets one made on plain data. */
const editors = {
  spot: (spot, n) => (spot.x = n),
  card(card, n) {
    card.spot.y = n;
    card.tags.push(`t${n}`);
    if (card.trail.length > 0) card.trail[0].x = n;
    card.title += '!';
  },
  scores: (scores, n) => (scores.edited = n),
  ints: (ints, n) => ints.push(n),
  spots: (spots, n) => spots.length > 0 && (spots[spots.length - 1].x = n),
  cards(cards, n) {
    if (cards.length === 0) return;
    cards[0].spot.x = n;
    cards[0].tags.unshift('first');
    cards[0].title = `c${n}`;
  },
  grid: (grid, n) => grid.length > 0 && (grid[0][0] = n),
};

export function start(subject, twin, name, seed, makePart) {
  const random = seeded(seed);
  // The twin's plain pointers hold nothing.
  const parts = [];
  const { values, items } = makers(random, (label) => parts[parts.push(makePart(label)) - 1]);
  const lists = Object.assign({}, inPlace, name === 'labels' ? {} : repeating);
  let notified = false;
  subject[`${name}Changed`].connect(() => (notified = true));

  function assign() {
    const value = values[name]();
    subject[name] = twin[name] = value;
    return `assign ${show(value)}`;
  }

  function editInPlace() {
    const operation = Object.keys(lists)[random(Object.keys(lists).length)];
    const places = twin[name].length + 1;
    const args = [items[name](), items[name](), random(places), random(places)];
    // On Qt 6.11, a map that `splice` returns follows the list. A wrapper may do better than that.
    const ideal = show(lists[operation]({ [name]: plain(twin[name]) }, name, ...plain(args)));
    const [actual, expected] = [subject, twin].map((o) => show(lists[operation](o, name, ...args)));
    const label = `${operation} ${show(args)}`;
    if (actual !== expected && actual !== ideal)
      throw new Error(`${label} gives ${actual}, not ${expected}`);
    return label;
  }

  function editACopy() {
    const n = random(50);
    const data = JSON.parse(show(twin[name]));
    const copy = subject[name];
    for (const value of [data, copy]) editors[name](value, n);
    twin[name] = data;
    subject[name] = copy;
    return `edit a copy with ${n}`;
  }

  function rotateInTypeScript() {
    if (['labels', 'samples', 'shorts'].includes(name)) return assign();
    subject.rotate(name);
    const all = Array.from(twin[name]);
    twin[name] = all.slice(1).concat(all.slice(0, 1));
    return 'rotate';
  }

  function assignItself() {
    const copy = subject[name];
    subject[name] = copy;
    return 'assign itself';
  }

  const steps = [assign, assignItself];
  if (items[name]) steps.push(...Array(8).fill(editInPlace), rotateInTypeScript);
  if (editors[name]) steps.push(editACopy, editACopy);
  assign();

  /** `bound` gives the value of a binding to the property. Throws at the first difference. */
  return function step(bound) {
    const before = show(twin[name]);
    notified = false;
    const label = steps[random(steps.length)]();
    if (random(10) === 0) gc();
    const expected = show(twin[name]);
    const views = { QML: show(subject[name]), binding: bound(), TypeScript: subject.json(name) };
    for (const view of Object.keys(views))
      if (views[view] !== expected)
        throw new Error(`${before}, ${label}: ${view} has ${views[view]}, not ${expected}`);
    if (expected !== before && !notified) throw new Error(`${before}, ${label}: no signal`);
  };
}
