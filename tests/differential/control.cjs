// Makes up a program from a seed, runs it in plain Node, and prints each step with its outcome.
const { canonical, stepCount, World } = require('./world.ts');

let state = Number(process.argv[2]);
function random(limit) {
  state = (Math.imul(state, 1103515245) + 12345) >>> 0;
  return (state >>> 8) % limit;
}

const world = new World();
const getters = Object.entries(Object.getOwnPropertyDescriptors(World.prototype))
  .filter(([, { get }]) => get)
  .map(([name]) => name);
const names = [...Object.keys(world), ...getters].filter(
  (name) => !['stepped', 'parts', 'accepts', 'aliases'].includes(name),
);
const steps = Array.from({ length: 1500 }, () => {
  // The last kind stands for eight.
  const [kind, n] = [Math.min(random(stepCount + 7), stepCount - 1), random(1000)];
  const result = world.step(kind, n);
  const state = Object.fromEntries(names.map((name) => [name, canonical(world[name])]));
  return { kind, n, way: random(4), result, state, description: world.describe() };
});
console.log(JSON.stringify(steps));
