/**
 * The script that the host runs. It divides all members into episodes, and plays each from a seed of
 * its own.
 *
 * @module
 */
import { type ApiClass, classes, classOf, loadApi, type Member, type Thing } from './api';
import { Episode } from './episode';
import { Journal } from './journal';
import type { Orders } from './orders';
import { Random } from './random';

/** What the host does before the next step. */
type Pause = 'turn' | 'collect' | 'end';

const membersPerEpisode = 10;
const episodesPerCollection = 40;
/** In seconds. */
const patience = 1;

const allMembersOf = (type: ApiClass): Member[] =>
  type.lineage
    .flatMap((name) => classes.get(name)!.members)
    .filter(({ kind }) => kind !== 'new' && kind !== 'static');

function plan({ seed, only }: Orders): [ApiClass, Member[]][] {
  const chosen = new RegExp(only);
  return [...classes.values()].flatMap((type) => {
    if (type.isLeftOut || !chosen.test(type.name)) return [];
    const members = new Random(`${seed} ${type.name}`).shuffled(type.members);
    const episodes: [ApiClass, Member[]][] = [];
    while (members.length > 0) episodes.push([type, members.splice(0, membersPerEpisode)]);
    return episodes;
  });
}

function* play(episode: Episode, type: ApiClass, members: Member[]): Generator<Pause> {
  const { random, pool, journal } = episode;
  const callAny = (object: Thing | undefined): void => {
    const member = object && random.pick(allMembersOf(classOf(object)!));
    if (member) episode.call(member, object);
  };
  const subjects = [episode.make(type), episode.make(type, true)];
  for (const subject of subjects)
    if (classOf(subject)?.lineage.includes('QWidget') && random.chance(0.3))
      episode.attempt('QWidget.show', pool.show(subject), () => (subject!.show as () => void)());
  for (const member of members) {
    for (const subject of [...subjects, random.pick(pool.ofClass(type.name))])
      episode.call(member, subject);
    if (random.chance(0.3)) callAny(random.pick(subjects));
    if (random.chance(0.5)) callAny(pool.any(random));
    if (random.chance(0.1)) {
      const victim = pool.any(random);
      if (!subjects.includes(victim)) episode.dispose(victim);
    }
    if (random.chance(0.1)) {
      journal.note('turn');
      yield 'turn';
    }
  }
  journal.note('turn');
  yield 'turn';
  // Values are left to the collector. What has a part in the event loop must not reach the next episode.
  for (const object of random.shuffled(pool.all)) {
    if (classOf(object)!.description.kind !== 'value' || random.chance(0.3))
      episode.dispose(object);
    if (random.chance(0.1)) callAny(pool.any(random));
  }
  episode.isOver = true;
  journal.note('last turn');
  yield 'turn';
}

function* playAll(orders: Orders): Generator<Pause> {
  const journal = new Journal(orders.skipped);
  for (const [number, [type, members]] of plan(orders).entries()) {
    if (number < orders.first) continue;
    journal.episode(number, type.name);
    const random = new Random(`${orders.seed} ${type.name} ${members[0].label}`);
    yield* play(new Episode(random, journal), type, members);
    if (number % episodesPerCollection !== 0) continue;
    journal.note('collection');
    yield 'collect';
  }
  journal.note('end');
}

export function start(
  modules: string,
  orders: string,
  restartWatchdog: (seconds: number) => void,
): { step(): Pause } {
  loadApi(JSON.parse(modules) as Parameters<typeof loadApi>[0]);
  const steps = playAll(JSON.parse(orders) as Orders);
  return {
    step() {
      restartWatchdog(patience);
      return (steps.next().value as Pause | undefined) ?? 'end';
    },
  };
}
