import { attempt } from '../setup/run';
import { setUp } from './set-up';
import { buildFolder, compile, configure } from './build';
import { runChecks } from './checks';
import { matchingSuites, suitesIn, targetsOf } from './suites';

// Three at once on two cores too, since many of the tests wait.
export const ctest = ['ctest', '--output-on-failure', '--no-tests=error', '-j3'];

/** Builds and runs the suites whose names contain any of the words, or with none, all. */
export async function test(words: string[]): Promise<void> {
  setUp('test');
  configure();
  const chosen = matchingSuites(suitesIn(buildFolder), words);
  const targets = targetsOf(chosen);
  if (words.length === 0 || targets.length > 0) compile(targets);
  const filter = words.length > 0 ? ['-R', `^(${chosen.map(({ name }) => name).join('|')})$`] : [];
  await runChecks({ CTest: () => attempt([...ctest, ...filter], { cwd: buildFolder }) });
}
