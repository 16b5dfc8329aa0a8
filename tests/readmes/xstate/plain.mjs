import { assign, createActor, createMachine } from 'xstate';

export async function use() {
  const entry = assign({ count: ({ context }) => context.count + 1 });
  const actor = createActor(
    createMachine({
      initial: 'off',
      context: { count: 0 },
      states: { off: { on: { FLIP: 'on' } }, on: { entry, on: { FLIP: 'off' } } },
    }),
  );
  const seen = [];
  actor.subscribe((state) => seen.push(`${state.value} ${state.context.count}`));
  actor.start();
  for (let i = 0; i < 3; i++) actor.send({ type: 'FLIP' });
  return `${seen} ${actor.getSnapshot().matches('on')}`;
}
